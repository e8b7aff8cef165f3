import { nextToken, replace, type Rule } from '../../rule.ts';

/** `m?(a: A): R` -> `readonly m?: (a: A) => R` */
export const optionalMethods: Rule = {
  name: 'optional-methods',
  purpose: 'lower',
  provisional: true,
  appliesTo: (dialect) => !dialect.has('typescript-syntax'),
  visit: {
    ObjectTypeProperty({ method, optional, key, value }, context) {
      if (!method || !optional || value.type !== 'FunctionTypeAnnotation') return undefined;
      const mark = nextToken(key.range[1], context);
      // Only commas, parentheses and comments stand between the last parameter and the colon.
      const last = value.rest ?? value.params.at(-1) ?? value.typeParameters;
      let colon = nextToken(last?.range[1] ?? mark + 1, context);
      while ('(),'.includes(context.tree.text[colon] ?? ':')) colon = nextToken(colon + 1, context);
      if (context.tree.text[mark] !== '?' || context.tree.text[colon] !== ':') return undefined;
      return [
        { kind: 'open', at: key.range[0], text: 'readonly ' },
        replace([mark, mark + 1], '?: '),
        replace([colon, colon + 1], ' =>'),
      ];
    },
  },
};
