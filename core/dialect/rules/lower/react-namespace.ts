import { bindingOf } from '../../../syntax/scope.ts';
import { replace, type Rule } from '../../rule.ts';

/** `React.Node` -> `React$Node`, where `React` is not imported */
export const reactNamespace: Rule = {
  name: 'react-namespace',
  purpose: 'lower',
  appliesTo: (dialect) => !dialect.has('react-namespace'),
  visit: {
    QualifiedTypeIdentifier(node) {
      const { qualification, id } = node;
      if (qualification.type !== 'Identifier' || qualification.name !== 'React') return undefined;
      return bindingOf('React', node) ? undefined : [replace(node, `React$${id.name}`)];
    },
  },
};
