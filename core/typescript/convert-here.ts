import type { Task, TaskResult } from './converter-pool.ts';
import { FileTracker } from './files-read.ts';
import { startClock } from './limits.ts';
import { translate } from './translate.ts';

/** Converts in this thread: a worker's, or the main one where libdef runs from its source. */
export function convertHere(task: Omit<Task, 'onStart'>): TaskResult {
  const tracker = new FileTracker(task.convertible.isHoisted);
  const conversion = translate({ ...task, tracker, checkTime: startClock(task.timeLimitMs) });
  return { conversion, packages: tracker.packages };
}
