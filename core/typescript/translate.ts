import { setFlagsFromString } from 'node:v8';
import type { Conversion } from './conversion.ts';
import type { Job } from './job.ts';
import { TooSlow, Unconvertible } from './limits.ts';
import { countLosses } from './model/losses.ts';
import { runPasses } from './passes/index.ts';
import { printExercise } from './print/exercise.ts';
import { printLibdef } from './print/libdef.ts';
import { readPackage } from './read/read-package.ts';
import { targetOf } from './target.ts';

// A conversion ends before V8's inlining pays for the time that it takes to compile. Without it,
// a first install is about a tenth faster.
setFlagsFromString('--no-turbo-inlining');

function convert(job: Job): Conversion {
  const target = targetOf(job.flowVersion);
  const { model: read, limitation, followsImports } = readPackage(job, target);
  const model = runPasses(read, { target, global: (name) => job.otherLibdefs.global(name) });
  if (model.declarations.size === 0) throw new Unconvertible('its types export nothing');
  const { annotations, losses, typedShare } = countLosses(model);
  const imports = [...model.declarations.values()].flatMap(
    (declaration) => (declaration.kind === 'import' && declaration.package) || [],
  );
  return {
    ok: true,
    text: printLibdef(model, target.readsPrintedText),
    isRendered: target.readsPrintedText,
    exercise: printExercise(model),
    annotations,
    typedShare,
    losses: [...losses, ...(read.omissions ?? []), ...(limitation ? [limitation] : [])],
    imports: [...new Set(imports)].sort(),
    followsImports,
    extensions: read.extensions ?? [],
  };
}

/** Converts one package. It throws only where another try might succeed, so a result can be cached. */
export function translate(job: Job): Conversion {
  try {
    return convert(job);
  } catch (error) {
    if (!(error instanceof Unconvertible) || error instanceof TooSlow) throw error;
    return { ok: false, reason: error.message };
  }
}
