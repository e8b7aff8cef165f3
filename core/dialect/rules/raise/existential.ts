import { replace, type Rule } from '../../rule.ts';

/** `*` -> `any`, which is all that it meant in its last years */
export const existential: Rule = {
  name: 'existential',
  purpose: 'raise',
  appliesTo: () => true,
  visit: { ExistsTypeAnnotation: (node) => [replace(node, 'any')] },
};
