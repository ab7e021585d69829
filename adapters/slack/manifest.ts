export const EVENTS_PATH = '/slack/events';
export const INSTALL_PATH = '/slack/install';
export const REDIRECT_PATH = '/slack/oauth_redirect';
export const SHORTCUT = 'work-this-out';

/** What each scope is needed for. */
export const SCOPES: Readonly<Record<string, string>> = {
  commands: 'the slash command',
  'app_mentions:read': 'questions in threads',
  'chat:write': 'answers in threads',
  'files:write': 'the CSV',
  'im:write': 'the CSV',
};

/** What each would add. An app without them still works. */
export const OPTIONAL_SCOPES: Readonly<Record<string, string>> = {
  'im:history': 'questions in direct messages',
  'users:read': "each asker's locale, currency and time zone",
};

export const ALL_SCOPES: readonly string[] = Object.keys({ ...SCOPES, ...OPTIONAL_SCOPES });

export type Mode = 'socket' | 'http' | 'oauth';

export function manifest(command: string, mode: Mode): string {
  const url = mode === 'socket' ? undefined : `https://YOUR-HOST${EVENTS_PATH}`;
  const forAny = mode === 'oauth';
  const app = {
    display_information: { name: 'Interest', description: 'Money questions, answered to the cent' },
    features: {
      app_home: { messages_tab_enabled: true, messages_tab_read_only_enabled: false },
      bot_user: { display_name: command, always_online: true },
      shortcuts: [
        {
          name: 'Work this out',
          type: 'message',
          callback_id: SHORTCUT,
          description: 'Answer the money question in this message',
        },
      ],
      slash_commands: [
        {
          command: `/${command}`,
          url,
          description: 'Ask a money question',
          usage_hint: '$5k at 4% for 10 years',
          should_escape: false,
        },
      ],
    },
    oauth_config: {
      redirect_urls: forAny ? [`https://YOUR-HOST${REDIRECT_PATH}`] : undefined,
      scopes: { bot: ALL_SCOPES },
    },
    settings: {
      socket_mode_enabled: mode === 'socket',
      ...(forAny && { org_deploy_enabled: true, token_rotation_enabled: true }),
      event_subscriptions: {
        request_url: url,
        bot_events: ['app_mention', 'message.im', ...(forAny ? ['app_uninstalled', 'tokens_revoked'] : [])],
      },
      interactivity: { is_enabled: true, request_url: url },
    },
  };
  return JSON.stringify(app, undefined, 2);
}
