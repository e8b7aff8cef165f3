import { systemCode } from './errors.ts';

const PAUSES_MS = [10, 20, 50, 100, 200, 400, 800, 1500];

/**
 * On Windows a file cannot be renamed or removed while a virus scanner, an indexer or Flow has it
 * open. That soon passes. It also shows through the mounts of WSL and Docker, so this runs everywhere.
 */
export function retryWhileInUse(change: () => void): void {
  for (const milliseconds of PAUSES_MS) {
    try {
      return change();
    } catch (error) {
      const code = systemCode(error);
      const mayPass =
        code === 'EPERM' || code === 'EBUSY' || (code === 'EACCES' && process.platform === 'win32');
      if (!mayPass) throw error;
      pause(milliseconds);
    }
  }
  change();
}

/** Blocks the whole thread. */
export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
