import { RateLimiterMemory } from 'rate-limiter-flexible';
import { type HandleInteraction, notice } from './interaction.ts';

const WINDOW_SECONDS = 60;
const QUESTIONS = 120;
/** Autocomplete fires as people type, so it has its own allowance and cannot use up the other. */
const SUGGESTIONS = 600;

/** Counts for each person, in this process alone. */
export function rateLimited(handleInteraction: HandleInteraction): HandleInteraction {
  const questions = new RateLimiterMemory({ points: QUESTIONS, duration: WINDOW_SECONDS });
  const suggestions = new RateLimiterMemory({ points: SUGGESTIONS, duration: WINDOW_SECONDS });

  return async (interaction, person) => {
    const isSuggestion = interaction.type === 'suggest';
    try {
      await (isSuggestion ? suggestions : questions).consume(person.id);
    } catch {
      if (isSuggestion) return { type: 'suggestions', suggestions: [] };
      return notice('You are asking faster than I allow one person to. Please wait a minute, then ask again.');
    }
    return handleInteraction(interaction, person);
  };
}
