import os from 'node:os';
import path from 'node:path';
import { MessageChannel, Worker } from 'node:worker_threads';
import { systemCode } from '../base/errors.ts';
import { isBundled, packageRoot } from '../base/installation.ts';
import type { Conversion, Convertible } from './conversion.ts';
import { MAX_HEAP_MB, TooSlow, Unconvertible } from './limits.ts';
import type { OtherLibdefs } from './other-libdefs.ts';

export interface Task {
  convertible: Convertible;
  flowVersion: string;
  timeLimitMs: number;
  otherLibdefs: Pick<OtherLibdefs, 'global' | 'exported'>;
  /** The main thread is free from then on. */
  onStart(): void;
}

export interface TaskResult {
  conversion: Conversion;
  /** The packages that were read or looked for. */
  packages: string[];
}

/** What a worker is sent, what it asks while it works, and what it sends back. */
export type Order = Pick<Task, 'convertible' | 'flowVersion' | 'timeLimitMs'>;
export type Request =
  [what: 'isHoisted' | 'global', name: string] | [what: 'exported', name: string, module: string];
export type Reply = TaskResult | { failure: string; isTooSlow: boolean };

interface Waiting {
  task: Task;
  resolve(result: TaskResult): void;
  reject(error: unknown): void;
}

/** A worker takes a second or two to load TypeScript, which only several packages repay. */
const PACKAGES_PER_WORKER = 4;
const MAX_WORKERS = 4;

const queue: Waiting[] = [];
let state: 'idle' | 'gathering' | 'working' = 'idle';

async function runHere(task: Task): Promise<TaskResult> {
  return (await import('./convert-here.ts')).convertHere(task);
}

function workersFor(packages: number): number {
  const memory = Math.min(os.totalmem(), process.constrainedMemory?.() || Infinity);
  const inMemory = Math.floor(memory / 2 ** 20 / MAX_HEAP_MB);
  const wanted = Math.floor(packages / PACKAGES_PER_WORKER);
  return isBundled ? Math.min(wanted, inMemory, os.availableParallelism(), MAX_WORKERS) : 0;
}

function answer({ convertible, otherLibdefs }: Task, request: Request): unknown {
  if (request[0] === 'exported') return otherLibdefs.exported(request[2], request[1]);
  return request[0] === 'global'
    ? otherLibdefs.global(request[1])
    : convertible.isHoisted?.(request[1]);
}

/** One worker thread. It asks this one whatever only the install knows, and waits for each answer. */
class Converter {
  readonly #worker: Worker;
  readonly #requests = new MessageChannel();
  #current: Waiting | undefined;
  isBroken = false;

  constructor() {
    const { port1, port2 } = this.#requests;
    const signal = new Int32Array(new SharedArrayBuffer(4));
    this.#worker = new Worker(path.join(packageRoot, 'dist', 'converter.cjs'), {
      workerData: { port: port2, signal },
      transferList: [port2],
      // The stack is that of the main thread, so that a deep type converts alike in both.
      resourceLimits: {
        maxOldGenerationSizeMb: MAX_HEAP_MB,
        maxYoungGenerationSizeMb: 96,
        stackSizeMb: 1.2,
      },
    });
    port1.on('message', (request: Request) => {
      port1.postMessage(this.#current && answer(this.#current.task, request));
      Atomics.store(signal, 0, 1);
      Atomics.notify(signal, 0);
    });
    this.#worker.on('message', (reply: Reply) => {
      if (!('failure' in reply)) this.#current?.resolve(reply);
      else this.#current?.reject(new (reply.isTooSlow ? TooSlow : Error)(reply.failure));
    });
    this.#worker.on('error', (error) => {
      this.isBroken = true;
      const isFull = systemCode(error) === 'ERR_WORKER_OUT_OF_MEMORY';
      this.#current?.reject(
        isFull ? new Unconvertible(`converting takes more than ${MAX_HEAP_MB} MB`) : error,
      );
    });
  }

  /** The process has one clock for all `threads`, so each may use as much time as all together. */
  run(task: Task, threads: number): Promise<TaskResult> {
    return new Promise((resolve, reject) => {
      this.#current = { task, resolve, reject };
      const order: Order = {
        convertible: { ...task.convertible, isHoisted: undefined },
        flowVersion: task.flowVersion,
        timeLimitMs: task.timeLimitMs * threads,
      };
      this.#worker.postMessage(order);
    });
  }

  async stop(): Promise<void> {
    this.#requests.port1.close();
    await this.#worker.terminate();
  }
}

/** Lets those that waited for a conversion add their tasks. */
const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

async function work(threads: number): Promise<void> {
  let converter: Converter | undefined;
  for (let next = queue.shift(); next; next = queue.shift()) {
    if (converter?.isBroken) await converter.stop();
    if (isBundled && (!converter || converter.isBroken)) converter = new Converter();
    const running = converter?.run(next.task, threads) ?? runHere(next.task);
    next.task.onStart();
    await running.then(next.resolve, next.reject);
    await nextTurn();
  }
  await converter?.stop();
}

async function workOffQueue(): Promise<void> {
  await nextTurn();
  state = 'working';
  while (queue.length > 0) {
    const threads = Math.max(workersFor(queue.length), 1);
    await Promise.all(Array.from({ length: threads }, () => work(threads)));
  }
  state = 'idle';
}

/** Converts a package in a worker thread, of which there are several if many are waiting. */
export function runTask(task: Task): Promise<TaskResult> {
  return new Promise((resolve, reject) => {
    // One that comes late has waited for its dependencies, and others may be waiting for it.
    queue[state === 'working' ? 'unshift' : 'push']({ task, resolve, reject });
    if (state !== 'idle') return;
    state = 'gathering';
    void workOffQueue();
  });
}
