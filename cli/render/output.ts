import fs from 'node:fs';
import { systemCode } from '../../core/base/errors.ts';
import { pause } from '../../core/base/retry.ts';

/**
 * Standard output or standard error. For a pipe, Node's own stream loads its networking, which costs
 * each install 3 ms. So only a terminal is written through that.
 */
export class Output {
  readonly #descriptor: 1 | 2;
  readonly #onFailure: (error: unknown) => void;
  #isDevice: boolean | undefined;
  #isBroken = false;

  constructor(descriptor: 1 | 2, onFailure: (error: unknown) => void) {
    this.#descriptor = descriptor;
    this.#onFailure = onFailure;
  }

  /** Undefined for a pipe or a file. */
  get terminal(): NodeJS.WriteStream | undefined {
    this.#isDevice ??= process.platform === 'win32' || isDevice(this.#descriptor);
    const stream = this.#isDevice
      ? process[this.#descriptor === 1 ? 'stdout' : 'stderr']
      : undefined;
    return stream?.isTTY ? stream : undefined;
  }

  write(text: string): void {
    if (this.#isBroken) return;
    const { terminal } = this;
    if (terminal?.listenerCount('error') === 0) terminal.on('error', (error) => this.#fail(error));
    if (terminal) return void terminal.write(text);
    const bytes = Buffer.from(text);
    for (let written = 0; written < bytes.length;) {
      try {
        written += fs.writeSync(this.#descriptor, bytes, written);
      } catch (error) {
        // The pipe is full until its reader catches up.
        if (systemCode(error) !== 'EAGAIN') return this.#fail(error);
        pause(1);
      }
    }
  }

  #fail(error: unknown): void {
    if (this.#isBroken) return;
    this.#isBroken = true;
    // `libdef search | head` closes the pipe early, which is no failure.
    if (systemCode(error) !== 'EPIPE' && systemCode(error) !== 'EOF') this.#onFailure(error);
  }
}

function isDevice(descriptor: number): boolean {
  try {
    return fs.fstatSync(descriptor).isCharacterDevice();
  } catch {
    return false;
  }
}
