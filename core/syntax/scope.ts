import type { Node } from './ast.ts';
import { childrenOf } from './parse.ts';

/** The names that a statement brings into its scope. */
export function namesDeclaredBy(statement: Node): string[] {
  switch (statement.type) {
    case 'ImportDeclaration':
      return statement.specifiers.map(({ local }) => local.name);
    case 'DeclareExportDeclaration':
    case 'ExportNamedDeclaration':
      return statement.declaration ? namesDeclaredBy(statement.declaration) : [];
    case 'DeclareVariable':
    case 'VariableDeclaration':
      return statement.declarations.flatMap(({ id }) =>
        id.type === 'Identifier' ? [id.name] : [],
      );
    case 'ClassDeclaration':
    case 'FunctionDeclaration':
    case 'DeclareClass':
    case 'DeclareComponent':
    case 'DeclareEnum':
    case 'DeclareFunction':
    case 'DeclareHook':
    case 'DeclareInterface':
    case 'DeclareNamespace':
    case 'DeclareOpaqueType':
    case 'DeclareTypeAlias':
    case 'InterfaceDeclaration':
    case 'OpaqueType':
    case 'TypeAlias':
      return statement.id ? [statement.id.name] : [];
    default:
      return [];
  }
}

/** The node in this file that declares `name` as seen from `from`; undefined for a global. */
export function bindingOf(name: string, from: Node): Node | undefined {
  for (let scope: Node | null = from; scope; scope = scope.parent) {
    const binding = bindingsIn(scope).get(name);
    if (binding) return binding;
  }
  return undefined;
}

const known = new WeakMap<Node, Map<string, Node>>();

function bindingsIn(scope: Node): Map<string, Node> {
  let bindings = known.get(scope);
  if (!bindings) known.set(scope, (bindings = new Map(entriesIn(scope))));
  return bindings;
}

function entriesIn(scope: Node): [string, Node][] {
  if (scope.type === 'Program' || scope.type === 'BlockStatement') {
    return scope.body.flatMap((statement) =>
      namesDeclaredBy(statement).map((name): [string, Node] => [name, statement]),
    );
  }
  if (scope.type === 'ObjectTypeMappedTypeProperty')
    return [[scope.keyTparam.name, scope.keyTparam]];
  if (scope.type === 'ConditionalTypeAnnotation') return inferredIn(scope.extendsType);
  if ('typeParameters' in scope && scope.typeParameters?.type === 'TypeParameterDeclaration') {
    return scope.typeParameters.params.map((parameter) => [parameter.name, parameter]);
  }
  return [];
}

function inferredIn(node: Node): [string, Node][] {
  return node.type === 'InferTypeAnnotation'
    ? [[node.typeParameter.name, node.typeParameter]]
    : childrenOf(node).flatMap(inferredIn);
}
