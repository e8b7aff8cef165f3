import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { BIN, userEnv } from './cli.ts';
import { findTool } from './tools.ts';

// util-linux's `script` gives a command a terminal.
const script = process.platform === 'linux' && findTool('script');
export const hasTerminals = Boolean(script);

/** Runs the built CLI on a terminal, types the answer at each prompt, and returns the exit status. */
export async function runOnTerminal(cwd, args, { prompt, answer }, env = {}) {
  const command = `'${process.execPath}' '${BIN}' ${args}`;
  const child = spawn(script, ['-qec', command, '/dev/null'], { cwd, env: userEnv(env) });
  child.stdout.on('data', (text) => text.includes(prompt) && child.stdin.write(`${answer}\n`));
  return (await once(child, 'close'))[0];
}
