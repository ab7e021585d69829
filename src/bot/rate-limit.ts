import { type HandleInteraction, notice } from './interaction.ts';
import type { Store } from './store.ts';

const WINDOW_MS = 60_000;
const QUESTIONS = 120;
/** Autocomplete fires as people type, so it has its own allowance and cannot use up the other. */
const SUGGESTIONS = 600;

/** Counts for each person, over every instance that shares the store. */
export function rateLimited(handleInteraction: HandleInteraction, store: Store): HandleInteraction {
  return async (interaction, person) => {
    const isSuggestion = interaction.type === 'suggest';
    const count = await store.count(`${isSuggestion ? 'suggestions' : 'questions'} ${person.id}`, WINDOW_MS);
    if (count <= (isSuggestion ? SUGGESTIONS : QUESTIONS)) return handleInteraction(interaction, person);
    if (isSuggestion) return { type: 'suggestions', suggestions: [] };
    return notice('You are asking faster than I allow one person to. Please wait a minute, then ask again.');
  };
}
