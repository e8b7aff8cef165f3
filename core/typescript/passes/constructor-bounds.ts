// class List<T extends Item> { constructor(first: T) }   ->   class List<T> { constructor(first: T & Item) }
//
// Flow holds every reference to a class against its bounds, by stricter rules than TypeScript's, and
// over a recursive type it may never finish. The constructor is the one place that needs the check.
import { ANY, intersection, isVariable } from '../model/build.ts';
import { isAlways } from '../model/outlines.ts';
import { visiting } from './pass.ts';

export const constructorBounds = visiting(() => ({
  class(node) {
    let { constructors } = node;
    const typeParameters = node.typeParameters.map((declared) => {
      const { name, bound, boundOutlines = [] } = declared;
      const isGiven = constructors.every(({ parameters }) =>
        parameters.some(({ type, isRest }) => isVariable(type, name) && !isRest),
      );
      // A primitive bound makes Flow infer a literal.
      if (!bound || constructors.length === 0 || !isAlways(boundOutlines, 'object', 'array'))
        return declared;
      // The package's own references fail most often on one of several objects.
      if (!isGiven) return boundOutlines.length > 1 ? { ...declared, bound: ANY } : declared;
      constructors = constructors.map((signature) => ({
        ...signature,
        parameters: signature.parameters.map((each) =>
          isVariable(each.type, name) && !each.isRest
            ? { ...each, type: intersection([each.type, bound]) }
            : each,
        ),
      }));
      return { ...declared, bound: ANY };
    });
    return { ...node, typeParameters, constructors };
  },
}));
