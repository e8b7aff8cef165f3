import type { Exchange } from '../../registry-server/serve/server.ts';
import { print } from './terminal.ts';

/** Lines are written together, as a write for each request would cost more than the request. */
const FLUSH_MS = 25;

/** What `registry serve` prints: a line for each event, as text or as JSON. */
export class ServerLog {
  readonly #asJson: boolean;
  #lines: string[] = [];
  #clock = { now: 0, time: '' };

  constructor(asJson: boolean) {
    this.#asJson = asJson;
  }

  listening(folder: string | undefined, url: string, needsToken: boolean): void {
    const access = needsToken ? ' to clients with the token' : '';
    const line = `Serving ${folder ?? 'the bundled definitions'}${access} at ${url}`;
    print(this.#asJson ? JSON.stringify({ url, needsToken }) : line);
  }

  exchange({ method, path, status, milliseconds: ms }: Exchange): void {
    const time = this.#time();
    const line = this.#asJson
      ? JSON.stringify({ time, method, path, status, ms })
      : `${time} ${method} ${path} ${status} ${ms} ms`;
    if (this.#lines.push(line) === 1) setTimeout(() => this.#flush(), FLUSH_MS);
  }

  #time(): string {
    const now = Date.now();
    if (now !== this.#clock.now) this.#clock = { now, time: new Date(now).toISOString() };
    return this.#clock.time;
  }

  #flush(): void {
    print(this.#lines.join('\n'));
    this.#lines = [];
  }
}
