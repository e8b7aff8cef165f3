import path from 'node:path';
import { Script } from 'node:vm';
import { withFileBytes } from '../core/base/bytes.ts';
import { Cache } from '../core/base/cache.ts';

/** The hashes of the programs, set by scripts/bundle.ts. */
declare const PROGRAMS_HASH: string;

// The package's bin. Compiling the program is a third of a warm install, so V8's result is kept in
// the cache. Node 22 can do that by itself, and Node 20 cannot.

const args = process.argv.slice(2);
const file = path.join(import.meta.dirname, args[0] === 'install' ? 'install.cjs' : 'main.cjs');
const source = withFileBytes(file, String);

// The flags are not parsed yet, and a run that names another cache must leave the usual one alone.
const cache = args.some((arg) => /^(-[a-z]*c|--cache)/.test(arg)) ? undefined : new Cache();
// V8 compiles a function when it first runs, so each command has an entry of its own.
const command = /^[a-z-]{1,20}$/.exec(args[0] ?? '')?.[0];
const key = [PROGRAMS_HASH, process.version, process.arch, command].join();

const compiled = cache?.read(
  'compiled',
  key,
  (cachedData) => new Script(source, { filename: file, cachedData }),
);
const script = compiled ?? new Script(source, { filename: file });
if (cache && (!compiled || compiled.cachedDataRejected)) {
  process.once('exit', (status) => {
    // A run that needed a parser has compiled twice the code that a warm one would want to load.
    const loaded = Object.keys(require.cache);
    const wasWarm = !loaded.some((module) => /flow-parser|typescript\.js$/.test(module));
    if (status === 0 && wasWarm) cache.set('compiled', key, script.createCachedData());
  });
}

// With nothing left to do or to print, there is no need to wait for Node to take its heap apart.
process.once('beforeExit', () => process.exit());

(script.runInThisContext() as (load: NodeJS.Require, folder: string) => void)(
  require,
  import.meta.dirname,
);
