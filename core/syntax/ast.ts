/**
 * The part of flow-parser's syntax tree that libdef reads; the parser ships no TypeScript types.
 * Add a node or a field here when you need it. Nodes of other kinds still occur in a tree.
 */
interface Shapes {
  Program: { body: Node[]; comments: Comment[] };
  BlockStatement: { body: Node[] };
  Identifier: { name: string; typeAnnotation: Of<'TypeAnnotation'> | null };
  Literal: { value: unknown };
  CallExpression: { callee: Node; arguments: Node[] };
  ImportExpression: { source: Node };
  TypeCastExpression: { expression: Node; typeAnnotation: Of<'TypeAnnotation'> };
  AsExpression: { expression: Node; typeAnnotation: Node };
  ExpressionStatement: { expression: Node };

  ImportDeclaration: {
    specifiers: Of<'ImportSpecifier' | 'ImportDefaultSpecifier' | 'ImportNamespaceSpecifier'>[];
    source: Of<'Literal'>;
    importKind: 'type' | 'typeof' | 'value';
  };
  ImportSpecifier: { imported: Id; local: Id; importKind: 'type' | 'typeof' | null };
  ImportDefaultSpecifier: { local: Id };
  ImportNamespaceSpecifier: { local: Id };
  ExportNamedDeclaration: Exporting & { exportKind: 'type' | 'value' };
  ExportAllDeclaration: { source: Of<'Literal'> };
  ExportSpecifier: { local: Id; exported: Id };
  VariableDeclaration: { declarations: Of<'VariableDeclarator'>[] };
  VariableDeclarator: { id: Node };
  FunctionDeclaration: { id: Id | null };
  ClassDeclaration: { id: Id | null; body: Of<'ClassBody'> };

  DeclareModule: { id: Of<'Literal' | 'Identifier'>; body: Of<'BlockStatement'> };
  DeclareNamespace: { id: Id; body: Of<'BlockStatement'> };
  DeclareModuleExports: { typeAnnotation: Of<'TypeAnnotation'> };
  DeclareExportDeclaration: Exporting & { default: boolean; implicitDeclare?: boolean };
  DeclareExportAllDeclaration: { source: Of<'Literal'> };
  DeclareVariable: { declarations: Of<'VariableDeclarator'>[]; kind: 'var' | 'let' | 'const' };
  DeclareFunction: { id: Id; predicate: Node | null; implicitDeclare?: boolean };
  DeclaredPredicate: { value: Node };
  InferredPredicate: object;
  BinaryExpression: { operator: string; left: Node; right: Node };
  UnaryExpression: { operator: string; argument: Node };
  DeclareComponent: { id: Id };
  DeclareHook: { id: Id };
  DeclareEnum: { id: Id };
  DeclareClass: InterfaceLike & {
    mixins: Of<'InterfaceExtends'>[];
    implements: Of<'ClassImplements'>[];
  };
  DeclareInterface: InterfaceLike;
  InterfaceDeclaration: InterfaceLike;
  DeclareTypeAlias: Generic & { id: Id; right: Node };
  TypeAlias: Generic & { id: Id; right: Node };
  DeclareOpaqueType: Generic & { id: Id; supertype: Node | null };
  OpaqueType: Generic & { id: Id; supertype: Node | null };
  InterfaceExtends: Reference;
  ClassImplements: Reference;

  TypeAnnotation: { typeAnnotation: Node };
  GenericTypeAnnotation: Reference;
  QualifiedTypeIdentifier: { qualification: Of<'Identifier' | 'QualifiedTypeIdentifier'>; id: Id };
  TypeParameterDeclaration: { params: Of<'TypeParameter'>[] };
  TypeParameterInstantiation: { params: Node[] };
  TypeParameter: {
    name: string;
    const: boolean;
    bound: Of<'TypeAnnotation'> | null;
    default: Node | null;
    variance: Of<'Variance'> | null;
    usesExtendsBound: boolean;
  };
  Variance: { kind: 'plus' | 'minus' | 'readonly' | 'writeonly' | 'in' | 'out' | 'in-out' };
  ObjectTypeAnnotation: {
    properties: Of<
      'ObjectTypeProperty' | 'ObjectTypeSpreadProperty' | 'ObjectTypeMappedTypeProperty'
    >[];
    indexers: Of<'ObjectTypeIndexer'>[];
    callProperties: Of<'ObjectTypeCallProperty'>[];
    exact: boolean;
    inexact: boolean;
  };
  ObjectTypeProperty: {
    key: Node;
    value: Node;
    kind: 'init' | 'get' | 'set';
    method: boolean;
    optional: boolean;
    static: boolean;
    variance: Of<'Variance'> | null;
  };
  ObjectTypeSpreadProperty: { argument: Node };
  ObjectTypeMappedTypeProperty: {
    keyTparam: Of<'TypeParameter'>;
    sourceType: Node;
    propType: Node;
    optional: 'Optional' | 'PlusOptional' | 'MinusOptional' | null;
  };
  ObjectTypeIndexer: { id: Id | null; key: Node; value: Node; static: boolean };
  ObjectTypeCallProperty: { value: Of<'FunctionTypeAnnotation'>; static: boolean };
  InterfaceTypeAnnotation: { extends: Of<'InterfaceExtends'>[]; body: Of<'ObjectTypeAnnotation'> };
  FunctionTypeAnnotation: Generic & {
    params: Of<'FunctionTypeParam'>[];
    rest: Of<'FunctionTypeParam'> | null;
    returnType: Node;
  };
  FunctionTypeParam: { name: Id | null; typeAnnotation: Node; optional: boolean };
  TypePredicate: {
    parameterName: Node;
    typeAnnotation: Node | null;
    kind: 'implies' | 'asserts' | null;
  };
  ConditionalTypeAnnotation: {
    checkType: Node;
    extendsType: Node;
    trueType: Node;
    falseType: Node;
  };
  InferTypeAnnotation: { typeParameter: Of<'TypeParameter'> };
  UnionTypeAnnotation: { types: Node[] };
  IntersectionTypeAnnotation: { types: Node[] };
  NullableTypeAnnotation: { typeAnnotation: Node };
  ArrayTypeAnnotation: { elementType: Node };
  TupleTypeAnnotation: { elementTypes: Node[]; inexact: boolean };
  IndexedAccessType: { objectType: Node; indexType: Node };
  TypeofTypeAnnotation: { argument: Node };
  KeyofTypeAnnotation: { argument: Node };
  TypeOperator: { operator: string; typeAnnotation: Node };
  TemplateLiteralTypeAnnotation: { types: Node[] };
  StringLiteralTypeAnnotation: { value: string };
  NumberLiteralTypeAnnotation: { value: number };
  BooleanLiteralTypeAnnotation: { value: boolean };
  ComponentTypeAnnotation: Generic;
  AnyTypeAnnotation: object;
  MixedTypeAnnotation: object;
  UnknownTypeAnnotation: object;
  NeverTypeAnnotation: object;
  UndefinedTypeAnnotation: object;
  EmptyTypeAnnotation: object;
  ExistsTypeAnnotation: object;
  VoidTypeAnnotation: object;
  StringTypeAnnotation: object;
  NumberTypeAnnotation: object;
  BooleanTypeAnnotation: object;
  SymbolTypeAnnotation: object;
  QualifiedTypeofIdentifier: {
    qualification: Of<'Identifier' | 'QualifiedTypeofIdentifier'>;
    id: Id;
  };
  ObjectTypeInternalSlot: { value: Node; method: boolean };
  ConstructorTypeAnnotation: Generic & { returnType: Node };
  ClassBody: { body: Node[] };
  PropertyDefinition: { key: Node; value: Node | null; typeAnnotation: Node | null };
  MethodDefinition: { kind: string; value: Of<'FunctionExpression'> };
  FunctionExpression: { params: Node[]; body: Node; returnType: Of<'TypeAnnotation'> | null };
}

type Id = Of<'Identifier'>;

interface Generic {
  typeParameters: Of<'TypeParameterDeclaration'> | null;
}

interface Reference {
  id: Of<'Identifier' | 'QualifiedTypeIdentifier'>;
  typeParameters: Of<'TypeParameterInstantiation'> | null;
}

interface InterfaceLike extends Generic {
  id: Id;
  extends: Of<'InterfaceExtends'>[];
  body: Of<'ObjectTypeAnnotation'>;
}

interface Exporting {
  declaration: Node | null;
  specifiers: Of<'ExportSpecifier'>[];
  source: Of<'Literal'> | null;
}

/** Start and end, as indices into the text. */
export type Range = readonly [number, number];

export interface Located {
  range: Range;
  loc: { start: { line: number; column: number }; end: { line: number; column: number } };
}

interface Base<T> extends Located {
  type: T;
  parent: Node | null;
}

export type NodeType = keyof Shapes;
export type Of<T extends NodeType> = T extends unknown ? Base<T> & Shapes[T] : never;
export type Node = Of<NodeType>;

export interface Comment extends Located {
  type: 'Line' | 'Block';
  value: string;
}
