import { replace, type Rule } from '../../rule.ts';

/** Without its quotes, `new` or `static` would start another kind of member. */
const PLAIN_KEY = /^(?!(new|static|proto)$)[A-Za-z_$][\w$]*$/;

/** `interface {'abstract': T}` -> `interface {abstract: T}`, and likewise in a class */
export const literalKeys: Rule = {
  name: 'literal-keys',
  purpose: 'lower',
  appliesTo: (dialect) => !dialect.has('literal-keys'),
  visit: {
    ObjectTypeProperty({ key, parent }) {
      const isInBody = /^DeclareClass$|Interface/.test(parent?.parent?.type ?? '');
      const name = key.type === 'Literal' && typeof key.value === 'string' ? key.value : '';
      return isInBody && PLAIN_KEY.test(name) ? [replace(key, name)] : undefined;
    },
  },
};
