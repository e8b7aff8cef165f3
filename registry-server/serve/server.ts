import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Cache } from '../../core/base/cache.ts';
import { LibdefError, messageOf, systemCode } from '../../core/base/errors.ts';
import { withScratchFolder } from '../../core/base/scratch.ts';
import { ROOT_FILE } from '../../core/sources/registry/format.ts';
import { checkFormat, isRegistry } from '../../core/sources/registry/on-disk.ts';
import { handlerFor, pathOf } from './handler.ts';
import { requiredToken } from './token.ts';

/** How long replies that are under way may take once the server is told to stop. */
const GRACE_MS = 5000;
const IDLE_SWEEP_MS = 50;
/** Longer than the minute for which load balancers keep a connection, or they meet closed ones. */
const KEEP_ALIVE_MS = 65_000;

export interface Exchange {
  method: string;
  /** Without its query, which may hold a secret. */
  path: string;
  status: number;
  milliseconds: number;
}

export interface ServeRequest {
  /** Without one, the bundled definitions. */
  folder?: string;
  host: string;
  port: number;
  stop: AbortSignal;
  onListening(url: string, needsToken: boolean): void;
  onExchange?(exchange: Exchange): void;
  onError(error: unknown): void;
}

/** Serves a registry until `stop` is signalled and the last reply is sent. */
export async function serveRegistry(request: ServeRequest, cache: Cache): Promise<void> {
  const { folder } = request;
  const token = requiredToken();
  if (folder === undefined) {
    const { publishBundled } = await import('../build/bundled.ts');
    return withScratchFolder(async (scratch) => {
      await publishBundled(scratch, cache);
      await serve(scratch, token, request);
    });
  }
  if (!isRegistry(folder)) {
    throw new LibdefError('not-found', `${folder} is not a registry: it has no ${ROOT_FILE}`, {
      mend: 'Make one with `libdef registry build DEFINITIONS --out DIR`, and serve DIR.',
    });
  }
  await checkFormat(folder);
  return serve(folder, token, request);
}

async function serve(root: string, token: string | undefined, request: ServeRequest) {
  const { host, port, stop, onExchange, onError } = request;
  const server = http.createServer({ keepAliveTimeout: KEEP_ALIVE_MS });
  if (onExchange) server.on('request', (_, response) => watch(response, onExchange));
  server.on('request', handlerFor(root, { token, onError }));
  await once(server.listen(port, host), 'listening').catch((cause: unknown) => {
    const reason = systemCode(cause) === 'EADDRINUSE' ? 'it is in use' : messageOf(cause);
    throw new LibdefError('cannot-listen', `cannot listen on port ${port} of ${host} (${reason})`, {
      mend: 'Choose another with --port or --host.',
      cause,
    });
  });
  server.on('error', onError);
  const bound = server.address() as AddressInfo;
  const shown = bound.family === 'IPv6' ? `[${bound.address}]` : bound.address;
  request.onListening(`http://${shown}:${bound.port}`, token !== undefined);

  if (!stop.aborted) await once(stop, 'abort');
  const sweep = setInterval(() => server.closeIdleConnections(), IDLE_SWEEP_MS);
  const deadline = setTimeout(() => server.closeAllConnections(), GRACE_MS);
  await once(server.close(), 'close');
  clearInterval(sweep);
  clearTimeout(deadline);
}

function watch(response: http.ServerResponse, onExchange: (exchange: Exchange) => void): void {
  const started = Date.now();
  response.on('close', () => {
    const { req: request, statusCode: status } = response;
    const milliseconds = Date.now() - started;
    onExchange({ method: request.method ?? '', path: pathOf(request), status, milliseconds });
  });
}
