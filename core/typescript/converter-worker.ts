import {
  parentPort,
  receiveMessageOnPort,
  workerData,
  type MessagePort,
} from 'node:worker_threads';
import { messageOf } from '../base/errors.ts';
import { convertHere } from './convert-here.ts';
import type { Order, Reply, Request } from './converter-pool.ts';
import { TooSlow } from './limits.ts';
import type { ExportedType } from './other-libdefs.ts';

// The program of a worker thread, which is built as dist/converter.cjs.

const { port, signal } = workerData as { port: MessagePort; signal: Int32Array };

/** TypeScript's work cannot be paused, so this blocks until the main thread has answered. */
function askMainThread(request: Request): unknown {
  Atomics.store(signal, 0, 0);
  port.postMessage(request);
  // A late wake-up for the last answer must not be taken for this one.
  while (Atomics.load(signal, 0) === 0) Atomics.wait(signal, 0, 0);
  return receiveMessageOnPort(port)?.message;
}

function convert(order: Order): Reply {
  const answers = new Map<string, unknown>();
  const ask = (...request: Request): unknown => {
    const key = request.join(' ');
    if (!answers.has(key)) answers.set(key, askMainThread(request));
    return answers.get(key);
  };
  try {
    return convertHere({
      ...order,
      convertible: { ...order.convertible, isHoisted: (name) => ask('isHoisted', name) === true },
      otherLibdefs: {
        global: (name) => ask('global', name) as ExportedType | undefined,
        exported: (module, name) => ask('exported', name, module) as ExportedType | undefined,
      },
    });
  } catch (error) {
    return { failure: messageOf(error), isTooSlow: error instanceof TooSlow };
  }
}

parentPort?.on('message', (order: Order) => parentPort?.postMessage(convert(order)));
