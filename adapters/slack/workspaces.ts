/** Which token to use for a workspace: the one in the settings, or the one that it was given on installing the app. */
import {
  type Context,
  HTTPReceiver,
  type Installation,
  type InstallationQuery,
  type InstallationStore,
  webApi,
} from '@slack/bolt';
import { describeError, type Log } from '../../src/bot/log.ts';
import { derivedKey } from '../redis/cipher.ts';
import type { Route, Vault } from '../shared/platform.ts';
import { clientOptions, type SlackSettings, silent } from './api.ts';
import { ALL_SCOPES, INSTALL_PATH, REDIRECT_PATH } from './manifest.ts';

export type Workspace = InstallationQuery<boolean>;

export interface Workspaces {
  /** Asked only when a call needs a token, so that a slash command is answered even if none can be found. */
  clientFor(workspace: Workspace): Promise<webApi.WebClient>;
  forget(workspace: Workspace): Promise<void>;
  routes: Route[];
}

export function workspaceOf({ teamId, enterpriseId, isEnterpriseInstall }: Context): Workspace {
  return { teamId, enterpriseId, isEnterpriseInstall };
}

export function oneWorkspace(client: webApi.WebClient): Workspaces {
  return { clientFor: async () => client, forget: async () => {}, routes: [] };
}

/** In Redis's format 1, an installation is Bolt's own record as JSON, under this name. */
function nameOf({ isEnterpriseInstall, enterpriseId, teamId }: Workspace): string {
  return `slack installation ${isEnterpriseInstall ? `enterprise ${enterpriseId}` : `team ${teamId}`}`;
}

export function anyWorkspace(
  settings: SlackSettings,
  oauth: NonNullable<SlackSettings['oauth']>,
  vault: Vault,
  log: Log,
): Workspaces {
  const installationStore: InstallationStore = {
    storeInstallation: (installation: Installation) => {
      const { isEnterpriseInstall = false, enterprise, team } = installation;
      return vault.set(
        nameOf({ isEnterpriseInstall, enterpriseId: enterprise?.id, teamId: team?.id }),
        JSON.stringify(installation),
      );
    },
    async fetchInstallation(workspace) {
      const text = await vault.get(nameOf(workspace));
      if (!text) throw new Error('The app is not installed in this workspace');
      return JSON.parse(text);
    },
  };
  // Bolt would look up the token before every listener, so its OAuth lives in a receiver that gets no events.
  const { installer, requestListener } = new HTTPReceiver({
    signingSecret: settings.signingSecret ?? '',
    logger: silent,
    clientId: oauth.clientId,
    clientSecret: oauth.clientSecret,
    stateSecret: derivedKey(oauth.secret, 'oauth state').toString('hex'),
    scopes: [...ALL_SCOPES],
    installationStore,
    installerOptions: {
      installPath: INSTALL_PATH,
      redirectUriPath: REDIRECT_PATH,
      clientOptions: clientOptions(settings),
      authorizationUrl: settings.apiUrl && new URL('/oauth/v2/authorize', settings.apiUrl).href,
      callbackOptions: {
        failure(error, _options, _request, response) {
          log.warn({ platform: 'slack', error: describeError(error) }, 'not installed');
          response
            .writeHead(400, { 'content-type': 'text/plain' })
            .end(`The app was not installed. Please start again at ${INSTALL_PATH}.`);
        },
      },
    },
  });

  // A refresh token is spent by its use, so calls that come together share one look-up.
  const pending = new Map<string, Promise<string | undefined>>();
  return {
    async clientFor(workspace) {
      const name = nameOf(workspace);
      const lookUp =
        pending.get(name) ??
        Promise.resolve(installer?.authorize(workspace))
          .then((found) => found?.botToken)
          .finally(() => pending.delete(name));
      pending.set(name, lookUp);
      return new webApi.WebClient(await lookUp, clientOptions(settings));
    },
    forget: (workspace) => vault.delete(nameOf(workspace)),
    routes: [INSTALL_PATH, REDIRECT_PATH].map((path) => ({ method: 'GET', path, handle: requestListener })),
  };
}
