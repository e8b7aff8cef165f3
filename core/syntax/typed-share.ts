import { stepsFrom, typedShareOf, type Count } from '../base/typed-share.ts';
import { anyTestFor } from './any.ts';
import type { Node } from './ast.ts';
import { childrenOf, parse } from './parse.ts';
import { descendantsOf, referenceIn } from './references.ts';
import { bindingOf } from './scope.ts';

const VALUE = /^Declare(Variable|Function|Class|Component|Hook|ModuleExports)$/;
const TYPE = /^(Declare)?(TypeAlias|Interface|InterfaceDeclaration)$/;
const ANNOTATION =
  /^(ObjectType(Property|Indexer)|FunctionType(Param|Annotation)|(Declare)?TypeAlias|Declare(Variable|ModuleExports))$/;

/** A method counts as its parameters and its result. */
const isAnnotation = (node: Node): boolean =>
  ANNOTATION.test(node.type) &&
  !(node.type === 'ObjectTypeProperty' && node.value.type === 'FunctionTypeAnnotation');

/** The share of a libdef's annotations that have no `any`, from 0 to 1. */
export function typedShareOfLibdef(text: string): number {
  const tree = parse(text);
  const meansAny = anyTestFor([tree]);
  const statements = tree.nodes.filter(
    (node) =>
      (node.parent?.type === 'Program' || node.parent?.type === 'BlockStatement') &&
      node.type !== 'DeclareModule',
  );
  const declared = (node: Node): Node => ('declaration' in node && node.declaration) || node;
  const isOwnType = (node: Node): boolean => TYPE.test(declared(node).type);
  // A module with `declare export` keeps its other values to itself.
  const isExportedValue = (node: Node): boolean =>
    node.type === 'DeclareExportDeclaration'
      ? !isOwnType(node)
      : node.type === 'DeclareModuleExports' ||
        (VALUE.test(node.type) && !(node.parent && childrenOf(node.parent).some(isExport)));
  const values = statements.filter(isExportedValue);

  // Naming an alias of `any` is counted where the name stands.
  const namedBy = (statement: Node): Node[] =>
    descendantsOf(statement).flatMap((node) => {
      const name = referenceIn(node)?.name;
      const binding = name !== undefined && !meansAny(node) && bindingOf(name, node);
      return binding && binding.type !== 'TypeParameter' ? binding : [];
    });
  const steps = stepsFrom(values.length > 0 ? values : statements.filter(isOwnType), namedBy);
  return typedShareOf(steps.map((step) => step.map((each) => countIn(each, meansAny))));
}

const isExport = ({ type }: Node): boolean => /^Declare(Export|ModuleExports)/.test(type);

function countIn(statement: Node, meansAny: (node: Node) => boolean): Count {
  const count = { all: 0, lost: 0 };
  /** Says whether there is an `any` inside that no annotation has counted yet. */
  const visit = (node: Node): boolean => {
    if (node.type === 'TypeParameterDeclaration') return false;
    const hasAny = childrenOf(node).map(visit).includes(true) || meansAny(node);
    if (!isAnnotation(node)) return hasAny;
    count.all++;
    if (hasAny) count.lost++;
    return false;
  };
  if (visit(statement)) return { all: count.all + 1, lost: count.lost + 1 };
  return count;
}
