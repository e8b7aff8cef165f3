import { replace, type Rule } from '../../rule.ts';
import { usesOf } from '../../utility-rule.ts';

const TYPED_LENGTHS = [1, 2, 3, 4];

function overloads(order: (steps: string[]) => string[]): string {
  const typed = TYPED_LENGTHS.map((length) => {
    const results = Array.from({ length }, (_, index) => `R${index}`);
    const steps = results.map((result, index) => `(${results[index - 1] ?? '...A'}) => ${result}`);
    const parameters = `<A extends ReadonlyArray<unknown>, ${results.join(', ')}>`;
    return `${parameters}(${order(steps).join(', ')}): (...A) => ${results.at(-1)}`;
  });
  // A spread, or a generic step, fits no typed overload.
  const rest = '(...Array<(...Array<empty>) => unknown>): (...Array<any>) => any';
  return `interface {${[...typed, rest].join(', ')}}`;
}

/** `$Compose` and `$ComposeReverse` -> overloads */
export const compose: Rule = {
  name: 'compose',
  purpose: 'raise',
  appliesTo: (dialect) => !dialect.has('$Compose'),
  visit: usesOf({
    $Compose: (node) => [
      replace(
        node,
        overloads((steps) => steps.toReversed()),
      ),
    ],
    $ComposeReverse: (node) => [
      replace(
        node,
        overloads((steps) => steps),
      ),
    ],
  }),
};
