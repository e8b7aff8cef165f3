import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { afterAll } from 'vitest';
import { md5 } from '../../core/base/hash.ts';
import { isFile } from '../../core/base/read.ts';
import { BIN, succeed, userEnv } from './cli.ts';
import { folder } from './folders.ts';
import { definition, RELEASE } from './project.ts';

const cleanUps = [];
afterAll(() => Promise.all(cleanUps.map((cleanUp) => cleanUp())));

/** A team's definition of `@acme/money`, with a test. `remark` makes another revision of it. */
export function money(remark = 'first') {
  const text = `// ${remark}
declare module '@acme/money' {
  declare export function format(price: { readonly cents: number }, locale?: unknown): string;
}
`;
  const test = `import { format } from '@acme/money';
format({ cents: 1 }) as string;
// $FlowExpectedError[incompatible-type]
format({ cents: '1' });
`;
  return definition('@acme/money_v1.x.x', text, { 'test_money.js': test });
}

export const MONEY_FILE = 'flow-typed/npm/@acme/money_v1.x.x.js';

/** A definition with one function and no test. */
export function plain(name, more = {}) {
  const text = `declare module '${name}' {\n  declare export function run(): void;\n}\n`;
  return definition(`${name}_v1.x.x`, text, more);
}

/** Runs `registry build` on these files, and returns the registry's folder. */
export async function built(files, out = folder(), releases = RELEASE) {
  await succeed(folder(files), ['registry', 'build', '.', '--out', out, '--flow', releases]);
  return out;
}

/** Starts `registry serve` on a free port. `stop` returns its exit status. */
export async function serve(args = [], env = {}, bin = BIN) {
  const child = spawn(process.execPath, [bin, 'registry', 'serve', ...args, '--port', '0'], {
    env: userEnv(env),
  });
  const closed = once(child, 'close');
  const stop = async (signal = 'SIGTERM') => {
    child.kill(signal);
    return (await closed)[0];
  };
  cleanUps.push(stop);
  let output = '';
  const url = await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output += chunk;
        const found = /http:\/\/[\d.]+:\d+/.exec(output);
        if (found) resolve(found[0]);
      });
    }
    void closed.then(() => reject(new Error(output)));
  });
  return { url, stop, output: () => output };
}

/** A server in this process, on loopback. It notes each request, and the status of its reply. */
export async function listen(handle) {
  const requests = [];
  const server = http.createServer((request, response) => {
    const { url, headers } = request;
    requests.push({ url, headers, at: Date.now(), response });
    handle(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const stop = () => {
    server.close();
    server.closeAllConnections();
  };
  cleanUps.push(stop);
  return { url: `http://127.0.0.1:${server.address().port}`, requests, stop };
}

/** A plain file server. `intercept` gets each request first, and returns true if it has dealt with it. */
export function fileServer(root, intercept = () => false) {
  return listen((request, response) => {
    const file = path.join(root, new URL(request.url, 'http://host').pathname);
    const bytes = isFile(file) ? fs.readFileSync(file) : undefined;
    if (intercept(request, response, bytes)) return;
    if (!bytes) return void response.writeHead(404).end();
    const etag = `"${md5(bytes.toString('latin1'))}"`;
    if (request.headers['if-none-match'] === etag) response.writeHead(304).end();
    else response.writeHead(200, { etag }).end(bytes);
  });
}

/** One request with its path and headers as given, which `fetch` would tidy. */
export async function ask(url, target, headers = {}, method = 'GET') {
  const request = http.request(url, { path: target, headers, method, agent: false }).end();
  const [response] = await once(request, 'response');
  const body = Buffer.concat(await response.toArray());
  return { status: response.statusCode, headers: response.headers, body };
}
