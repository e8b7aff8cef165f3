import { before, type Rule } from '../../rule.ts';

const ALLOWANCE = '/* flowlint-line unsafe-getters-setters:off */ ';

/** Lets a getter or setter stand in a project that lints against them. */
export const accessors: Rule = {
  name: 'accessors',
  purpose: 'settle',
  appliesTo: () => true,
  visit: {
    ObjectTypeProperty: (node, { tree }) =>
      node.kind === 'init' || tree.text.endsWith(ALLOWANCE, node.range[0])
        ? undefined
        : [before(node, ALLOWANCE)],
  },
};
