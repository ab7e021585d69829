import '@skyra/discord-components-core';
import type { APIButtonComponentWithCustomId, APIEmbed } from 'discord.js';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { type Block, Message } from 'slack-blocks-to-jsx';
import 'slack-blocks-to-jsx/dist/style.css';

export type Post =
  | { platform: 'slack'; blocks: Block[] }
  | {
      platform: 'discord';
      /** The message that it answers. Without one, it is the private answer to a command. */
      said?: string | undefined;
      text?: string | undefined;
      embed?: APIEmbed | undefined;
      rows: { components: APIButtonComponentWithCustomId[] }[];
      image?: string | undefined;
    };

export interface Picture {
  name: string;
  width: number;
  isLight?: boolean;
  posts: Post[];
}

const avatar = (mark: string, colour: string): string =>
  `data:image/svg+xml,${encodeURIComponent(
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 40"><rect width="40" height="40" fill="${colour}"/><text x="20" y="28" font-size="24" font-family="sans-serif" text-anchor="middle" fill="#fff">${mark}</text></svg>`,
  )}`;
const AVATAR = avatar('%', '#0072b2');

const escaped = (text = ''): string => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** The little Markdown that the bot's embeds use. */
function html(markdown = ''): string {
  return escaped(markdown)
    .replace(/```\n([^`]*)\n```\n?/g, (_, code: string) => `<pre>${code.replaceAll('\n', '<br>')}</pre>`)
    .replace(/`([^`]+)`/g, '<discord-code embed>$1</discord-code>')
    .replaceAll('\n', '<br>');
}

function embedded(embed: APIEmbed, image: string | undefined): string {
  const fields = (embed.fields ?? []).map(
    ({ name, value, inline }) =>
      `<div class="${inline ? 'inline' : 'wide'}"><b>${escaped(name)}</b><div>${html(value)}</div></div>`,
  );
  return `<discord-embed slot="embeds" color="#${embed.color?.toString(16).padStart(6, '0')}" author-name="${escaped(embed.author?.name)}" embed-title="${escaped(embed.title)}" ${image ? `image="${image}"` : ''}>
    <discord-embed-description slot="description">${html(embed.description)}<div class="fields">${fields.join('')}</div></discord-embed-description>
    ${embed.footer ? `<discord-embed-footer slot="footer">${html(embed.footer.text)}</discord-embed-footer>` : ''}
  </discord-embed>`;
}

function discord(post: Post): string {
  if (post.platform !== 'discord') return '';
  const { said, text, embed, rows, image } = post;
  const buttons = rows.map(({ components }) =>
    components.map(
      ({ label, style }) => `<discord-button type="${style === 1 ? 'primary' : 'secondary'}">${label}</discord-button>`,
    ),
  );
  const question = `<discord-message author="You" avatar="${avatar('?', '#d55e00')}" timestamp="Today">${escaped(said)}</discord-message>`;
  return `${said ? question : ''}<discord-message author="Interest" avatar="${AVATAR}" bot ${said ? '' : 'ephemeral'} timestamp="Today">
    ${html(text)}${embed ? embedded(embed, image) : ''}
    <discord-attachments slot="components">${buttons.map((row) => `<discord-action-row>${row.join('')}</discord-action-row>`).join('')}</discord-attachments>
  </discord-message>`;
}

export function show({ posts, isLight }: Picture): void {
  const root = document.body.appendChild(document.createElement('main'));
  const [first] = posts;
  root.className = first?.platform ?? '';
  if (first?.platform !== 'slack')
    root.innerHTML = `<discord-messages ${isLight ? 'light-theme' : ''}>${posts.map(discord).join('')}</discord-messages>`;
  else
    createRoot(root).render(
      createElement(Message, {
        blocks: first.blocks,
        name: 'Interest',
        logo: AVATAR,
        time: new Date(2026, 0, 1, 9, 41),
        theme: 'light',
      }),
    );
}
