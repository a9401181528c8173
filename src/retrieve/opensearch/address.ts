import { UsageError } from '../../errors.js';

export interface Credentials {
  readonly username: string;
  readonly password: string;
}

/** The URL in the form that is stored and shown. A refusal never repeats it, as it may hold a secret. */
export function clusterUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:') {
    throw new UsageError("OpenSearch's URL must be a web address, beginning with https:// or http://");
  }
  if (url.username || url.password || url.search || url.hash || url.pathname.includes('@')) {
    throw new UsageError(
      "OpenSearch's URL must not hold credentials, a query or a fragment; " +
        'set OPENSEARCH_USERNAME and OPENSEARCH_PASSWORD instead',
    );
  }
  return url.origin + url.pathname.replace(/\/$/, '');
}

/** For a cluster that the user has named. */
export function credentials(): Credentials | undefined {
  const { OPENSEARCH_USERNAME: username, OPENSEARCH_PASSWORD: password } = process.env;
  if (username && password) return { username, password };
  if (username || password) throw new UsageError('set both OPENSEARCH_USERNAME and OPENSEARCH_PASSWORD');
  return undefined;
}

/** An index folder may come from anyone, so its URL gets credentials only if the environment names it too. */
export function credentialsForStoredUrl(url: string): Credentials | undefined {
  const { OPENSEARCH_URL: trusted } = process.env;
  return trusted && clusterUrl(trusted) === url ? credentials() : undefined;
}
