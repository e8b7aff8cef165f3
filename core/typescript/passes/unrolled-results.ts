// <A>() => {next: <B extends A>() => {next: <C extends B>() => {next: <D extends C>() => {…}}}}
// -> the same, but the object behind the third call is `any`
//
// Where a function's result leads back to itself and has no name, tsc writes it out ten levels deep.
// Flow's work on the type parameters multiplies with each level, and it would never answer.
import { lost } from '../model/build.ts';
import type { Place } from '../model/walk.ts';
import { visiting } from './pass.ts';

const MAX_NESTED_RESULTS = 2;

/** How many generic functions have this place inside an object that they return. */
function depthOf(place: Place | undefined): number {
  let depth = 0;
  for (let inner = place; inner; inner = inner.outer) {
    const { parent, outer } = inner;
    const call = outer?.field === 'result' ? outer.parent : undefined;
    if (parent.kind === 'object' && call?.kind === 'signature' && call.typeParameters.length > 0)
      depth++;
  }
  return depth;
}

export const unrolledResults = visiting(() => ({
  object: (_, place) =>
    place?.field === 'result' && depthOf(place) === MAX_NESTED_RESULTS
      ? lost('Flow would take too long over results that are nested so deep')
      : undefined,
}));
