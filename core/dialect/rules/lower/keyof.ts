import { after, replace, withSpaceAfter, type Rule } from '../../rule.ts';

/** `keyof T` -> `$Keys<T>` */
export const keyof: Rule = {
  name: 'keyof',
  purpose: 'lower',
  appliesTo: (dialect) => !dialect.has('keyof'),
  visit: {
    KeyofTypeAnnotation(node, context) {
      // `[K in keyof T]` is older than the operator, and only that form keeps T's optional keys.
      const { parent } = node;
      if (parent?.type === 'ObjectTypeMappedTypeProperty' && parent.sourceType === node)
        return undefined;
      return [
        replace(withSpaceAfter(node.range[0], 'keyof'.length, context), '$Keys<'),
        after(node, '>'),
      ];
    },
  },
};
