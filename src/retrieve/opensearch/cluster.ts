import { Client, errors } from '@opensearch-project/opensearch';
import { InputError } from '../../errors.js';
import { clusterUrl, credentialsFor } from './address.js';
import { BackOff, TOO_MANY_REQUESTS } from './back-off.js';

/** Longer than the cluster's own waits, whose errors say more than a time-out does. */
const REQUEST_TIMEOUT_MS = 120_000;
const LONGEST_REASON = 300;

/** OpenSearch's account of an error. */
interface Cause {
  readonly type?: string;
  readonly reason?: string | null;
  readonly root_cause?: readonly Cause[];
  readonly caused_by?: Cause;
}

export function describeCause(cause: Cause | string): string {
  if (typeof cause === 'string') return cause;
  const deeper = cause.root_cause?.[0] ?? cause.caused_by;
  return deeper ? describeCause(deeper) : [cause.type, cause.reason].filter(Boolean).join(': ');
}

/** The official client, with our way of waiting and of failing. */
export class Cluster {
  readonly url: string;
  private readonly client: Client;
  private readonly hasCredentials: boolean;

  constructor(address: string) {
    this.url = clusterUrl(address);
    const auth = credentialsFor(this.url);
    this.hasCredentials = auth !== undefined;
    this.client = new Client({ node: this.url, auth, requestTimeout: REQUEST_TIMEOUT_MS });
  }

  /** The body of the answer. The client repeats a request on a lost connection, and we do on a 429. */
  async ask<Body>(
    request: (client: Client) => Promise<{ body: Body }>,
    backOff = new BackOff(),
  ): Promise<Body> {
    try {
      const { body } = await request(this.client);
      if (typeof body !== 'object' || body === null) throw this.failure('gave an answer that is not JSON');
      return body;
    } catch (error) {
      if (!(error instanceof errors.OpenSearchClientError)) throw error;
      const isBusy = error instanceof errors.ResponseError && error.statusCode === TOO_MANY_REQUESTS;
      if (isBusy && (await backOff.pause())) return this.ask(request, backOff);
      // The client's own error goes no further, as it refers to the connection and so to the credentials.
      throw this.failure(this.describe(error));
    }
  }

  /** `problem` may quote the server, whose text must not steer a terminal. */
  failure(problem: string): InputError {
    const plain = problem.replace(/\p{Cc}+/gu, ' ');
    const short = plain.length > LONGEST_REASON ? `${plain.slice(0, LONGEST_REASON)}…` : plain;
    return new InputError(`OpenSearch at ${this.url} ${short}`);
  }

  close(): Promise<void> {
    return this.client.close();
  }

  private describe(error: Error): string {
    if (error instanceof errors.TimeoutError) return `did not answer in ${REQUEST_TIMEOUT_MS / 1000} s`;
    if (error instanceof errors.DeserializationError) return 'gave an answer that is not JSON';
    if (!(error instanceof errors.ResponseError)) return `cannot be reached (${error.message})`;
    if (error.statusCode === 401) {
      return this.hasCredentials
        ? 'refused OPENSEARCH_USERNAME and OPENSEARCH_PASSWORD'
        : 'wants credentials; if you trust it, set OPENSEARCH_URL to it, with OPENSEARCH_USERNAME and OPENSEARCH_PASSWORD';
    }
    const cause = (error.body as { error?: Cause } | null)?.error ?? {};
    if (cause.type === 'index_not_found_exception') {
      return 'no longer has this index; build it again with "setu index"';
    }
    const reason = describeCause(cause);
    return `answered with status ${error.statusCode}${reason && ` (${reason})`}`;
  }
}
