import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { packageRoot } from '../core/base/installation.ts';

// Installs definitions into examples/quickstart, and lets real Flow find the mistake there.
const cwd = path.join(packageRoot, 'examples', 'quickstart');

function show(shown: string, command = shown): number | null {
  console.log(`\n$ ${shown}`);
  return spawnSync(command, { cwd, shell: true, stdio: 'inherit' }).status;
}

function fail(message: string): never {
  console.error(`\nerror: ${message}`);
  process.exit(1);
}

const FLOW_FOUND_ERRORS = 2;

if (show('npm install', 'npm install --include=dev --no-audit --no-fund --loglevel=error') !== 0)
  fail('npm could not install the example’s packages');
if (show('libdef install', 'node ../../dist/libdef.cjs install') !== 0) fail('libdef failed');
if (show('flow full-check', 'npx flow full-check') !== FLOW_FOUND_ERRORS)
  fail('Flow did not report the mistake in counter.js');
console.log('\nThat error is the mistake planted in examples/quickstart/counter.js.');
