import { reshape } from '../../reshape.ts';
import type { Rule } from '../../rule.ts';

const LOOSER_THAN_AS =
  /^(ArrowFunction|Assignment|Binary|Conditional|Logical|Sequence|Yield)Expression$/;

/** `(x: T)` -> `(x as T)` */
export const casts: Rule = {
  name: 'casts',
  purpose: 'raise',
  appliesTo: (dialect) => !dialect.has('colon-casts'),
  visit: {
    TypeCastExpression(node, context) {
      const {
        expression,
        typeAnnotation: { typeAnnotation: type },
      } = node;
      const [open, close] = LOOSER_THAN_AS.test(expression.type) ? ['(', ')'] : ['', ''];
      return reshape(node, [`(${open}`, expression, `${close} as `, type, ')'], context);
    },
  },
};
