import { replace, type Edit, type Rule } from '../../rule.ts';
import { usesOf, type Use } from '../../utility-rule.ts';

const CALL = '(props: any, propName: string, componentName: string, href?: string)';
const CHECKER = `{${CALL}: ?Error, isRequired: ${CALL} => ?Error, ...}`;

const from =
  (argument: string) =>
  (node: Use): Edit[] => [replace(node, `((${argument}) => ${CHECKER})`)];

/** `React$PropType$Primitive<T>` and its relatives -> the validator functions that they stood for */
export const propTypes: Rule = {
  name: 'prop-types',
  purpose: 'raise',
  appliesTo: () => true,
  visit: usesOf({
    React$PropType$Primitive: (node) => [replace(node, CHECKER)],
    React$PropType$ArrayOf: from('checker: (...Array<any>) => unknown'),
    React$PropType$ObjectOf: from('checker: (...Array<any>) => unknown'),
    React$PropType$InstanceOf: from('expectedClass: unknown'),
    React$PropType$OneOf: from('values: ReadonlyArray<unknown>'),
    React$PropType$OneOfType: from('checkers: ReadonlyArray<(...Array<any>) => unknown>'),
    React$PropType$Shape: from('checkers: interface {}'),
  }),
};
