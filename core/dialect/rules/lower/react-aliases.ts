import { reactNameOf } from '../../react-names.ts';
import { replace, type Rule } from '../../rule.ts';

const FLOW_NAMES = new Map([
  ['ComponentProps', 'ElementConfig'],
  ['ReactNode', 'Node'],
  ['ReactPortal', 'Portal'],
  ['FC', 'ComponentType'],
  ['FunctionComponent', 'ComponentType'],
]);

/** `React.ComponentProps<C>` -> `React.ElementConfig<C>`, and likewise TypeScript's other names */
export const reactAliases: Rule = {
  name: 'react-aliases',
  purpose: 'lower',
  provisional: true,
  appliesTo: (dialect) => !dialect.has('typescript-react-names'),
  visit: {
    GenericTypeAnnotation(node) {
      if (node.id.type === 'Identifier') return undefined;
      const name = FLOW_NAMES.get(reactNameOf(node)?.name ?? '');
      return name ? [replace(node.id.id, name)] : undefined;
    },
    ImportSpecifier({ imported, local, parent }) {
      const name = FLOW_NAMES.get(imported.name);
      if (!name || parent?.type !== 'ImportDeclaration' || parent.source.value !== 'react')
        return undefined;
      return [
        replace(imported, imported.range[0] === local.range[0] ? `${name} as ${local.name}` : name),
      ];
    },
  },
};
