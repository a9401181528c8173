import { UsageError } from '../../errors.js';

interface Credentials {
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

/** A URL may come from a stranger's index folder or experiment file, so only the environment's gets them. */
export function credentialsFor(url: string): Credentials | undefined {
  const {
    OPENSEARCH_URL: trusted,
    OPENSEARCH_USERNAME: username,
    OPENSEARCH_PASSWORD: password,
  } = process.env;
  if (!username && !password) return undefined;
  if (!username || !password) throw new UsageError('set both OPENSEARCH_USERNAME and OPENSEARCH_PASSWORD');
  return trusted && clusterUrl(trusted) === url ? { username, password } : undefined;
}
