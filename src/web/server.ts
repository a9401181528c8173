import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import { type AddressInfo, isIP } from 'node:net';
import { InputError } from '../errors.js';
import { errorCode } from '../formats/file-errors.js';
import type { Reporting } from '../reporting.js';
import type { Searcher } from '../translate/searcher.js';
import { answersFrom, BadRequest } from './answers.js';
import type { SearchApi } from './api.js';
import { readAsset } from './assets.js';

export const SERVE_DEFAULTS = { host: '127.0.0.1', port: 8080 };

export interface ServeOptions extends Reporting {
  readonly host?: string;
  /** 0 takes any free port. */
  readonly port?: number;
  /** The language of queries that name none; by default their script decides. */
  readonly from?: string;
}

export interface SearchServer {
  readonly url: string;
  close(): Promise<void>;
}

interface Reply {
  readonly status?: number;
  readonly type: string;
  readonly body: string | Buffer;
}

type Route = (parameters: URLSearchParams) => Promise<Reply>;

const HEADERS = {
  'Content-Security-Policy': "frame-ancestors 'none'",
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-cache',
  Allow: 'GET, HEAD',
};

const json = (value: unknown, status?: number): Reply => ({
  status,
  type: 'application/json',
  body: JSON.stringify(value),
});

function routesOf(api: SearchApi): Map<string, Route> {
  const query = (parameters: URLSearchParams) => ({
    q: parameters.get('q') ?? '',
    from: parameters.get('from') ?? undefined,
  });
  const number = (value: string | null): number | undefined => (value === null ? undefined : Number(value));
  return new Map<string, Route>([
    ['/', async () => ({ type: 'text/html', body: await readAsset('index.html') })],
    ['/style.css', async () => ({ type: 'text/css', body: await readAsset('style.css') })],
    ['/page.js', async () => ({ type: 'text/javascript', body: await readAsset('served.js') })],
    ['/api/info', async () => json(await api.info())],
    [
      '/api/search',
      async (given) =>
        json(
          await api.search({
            ...query(given),
            top: number(given.get('top')),
            offset: number(given.get('offset')),
          }),
        ),
    ],
    [
      '/api/document',
      async (given) => json(await api.document({ ...query(given), id: given.get('id') ?? '' })),
    ],
  ]);
}

/** A page elsewhere can point its own name at this machine (DNS rebinding), so on loopback no such name is served. */
function isRebound({ headers, socket }: IncomingMessage, host: string): boolean {
  const name = (headers.host ?? '')
    .replace(/:\d*$/, '')
    .replace(/^\[|\]$/g, '')
    .toLowerCase();
  const onLoopback = /^(127\.|::1$)/.test(socket.localAddress ?? '') && !['0.0.0.0', '::'].includes(host);
  return onLoopback && !isIP(name) && name !== 'localhost' && name !== host;
}

async function answer(request: IncomingMessage, routes: Map<string, Route>, host: string): Promise<Reply> {
  if (isRebound(request, host)) throw new BadRequest('this server answers only as localhost', 403);
  if (request.method !== 'GET' && request.method !== 'HEAD') throw new BadRequest('only GET is served', 405);
  const [, path = '', parameters] = /^([^?]*)(.*)$/s.exec(request.url ?? '')!;
  const route = routes.get(path);
  if (!route) throw new BadRequest('there is no such page', 404);
  return route(new URLSearchParams(parameters));
}

async function listen(server: Server, host: string, port: number): Promise<string> {
  await once(server.listen(port, host), 'listening').catch((error: Error) => {
    const reason =
      errorCode(error) === 'EADDRINUSE' ? 'it is in use; choose another with --port' : error.message;
    throw new InputError(`cannot listen on port ${port} of ${host}: ${reason}`);
  });
  return `http://${isIP(host) === 6 ? `[${host}]` : host}:${(server.address() as AddressInfo).port}/`;
}

/** Serves the search page and its JSON API. */
export async function serve(searcher: Searcher, options: ServeOptions = {}): Promise<SearchServer> {
  const { host = SERVE_DEFAULTS.host, port = SERVE_DEFAULTS.port } = options;
  const routes = routesOf(
    answersFrom(searcher.engine, (text, from = options.from) => searcher.interpret(text, from)),
  );

  function failure(error: Error): Reply {
    if (error instanceof BadRequest) return json({ error: error.message }, error.status);
    // The cause may name files and commands, which are not for visitors.
    options.warn?.(error.message);
    return json({ error: "the search failed; the server's log has the cause" }, 500);
  }

  const server = createServer((request, response) => {
    void answer(request, routes, host)
      .catch(failure)
      .then(({ status = 200, type, body }) =>
        response.writeHead(status, { ...HEADERS, 'Content-Type': `${type}; charset=utf-8` }).end(body),
      );
  });
  return {
    url: await listen(server, host, port),
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
