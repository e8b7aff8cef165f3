import { before, type Rule } from '../../rule.ts';

export const ACCESSOR_ALLOWANCE = '/* flowlint-line unsafe-getters-setters:off */ ';

/** Turns off the lint against getters and setters on their lines. */
export const accessors: Rule = {
  name: 'accessors',
  purpose: 'explicit',
  appliesTo: () => true,
  visit: {
    ObjectTypeProperty: (node, { tree }) =>
      node.kind === 'init' || tree.text.endsWith(ACCESSOR_ALLOWANCE, node.range[0])
        ? undefined
        : [before(node, ACCESSOR_ALLOWANCE)],
  },
};
