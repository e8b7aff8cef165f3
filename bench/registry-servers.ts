import { spawn } from 'node:child_process';
import { once } from 'node:events';
import net from 'node:net';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { packageRoot } from '../core/base/installation.ts';
import { readText } from '../core/base/read.ts';
import { writeFile } from '../core/base/write.ts';

export interface RunningServer {
  url: string;
  stop(): Promise<unknown>;
}

export async function freePort(): Promise<number> {
  const probe = net.createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as net.AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/** Starts a program, and waits until it serves a registry on this port of loopback. */
export async function startServer(
  [program = '', ...args]: readonly string[],
  port: number,
  log: number | 'ignore' = 'ignore',
): Promise<RunningServer> {
  const child = spawn(program, args, { stdio: ['ignore', log, 'inherit'] });
  const closed = once(child, 'close');
  const url = `http://127.0.0.1:${port}`;
  while (!(await fetch(`${url}/registry.json`).catch(() => undefined))) {
    if (child.exitCode !== null) throw new Error(`${program} did not start`);
    await sleep(50);
  }
  return { url, stop: () => (child.kill(), closed) };
}

/** Runs nginx on `root` with the `server` block of docs/registry.md. Its own files go to `scratch`. */
export async function startNginx(nginx: string, root: string, scratch: string) {
  const port = await freePort();
  const docs = readText(path.join(packageRoot, 'docs', 'registry.md')) ?? '';
  const [, block = ''] = /```nginx\n([^]*?)```/.exec(docs) ?? [];
  const temporaries = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'];
  const config = `
    daemon off;
    ${process.getuid?.() === 0 ? 'user root;' : ''}
    worker_processes auto;
    pid nginx.pid;
    events {}
    http {
      access_log access.log;
      ${temporaries.map((name) => `${name}_temp_path ${name};`).join('\n')}
      ${block.replace('listen 80;', `listen 127.0.0.1:${port};`).replace('/srv/libdef', root)}
    }`;
  writeFile(path.join(scratch, 'nginx.conf'), config);
  return startServer([nginx, '-p', scratch, '-c', 'nginx.conf', '-e', 'stderr'], port);
}
