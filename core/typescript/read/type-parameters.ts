import ts from 'typescript';
import { lost } from '../model/build.ts';
import type { Outline, Type, TypeParameter } from '../model/nodes.ts';
import { isOptionSet, outline } from '../model/outlines.ts';
import { hasModifier, isSynthetic } from './nodes.ts';
import { hasFlag, outlinesOfType } from './outlines.ts';
import { withVariables, type Reader, type Scope } from './reader.ts';
import { has, symbolAt, typeParametersOf } from './symbols.ts';
import { testsWideParameter } from './wide-parameters.ts';

export interface Generic {
  typeParameters: TypeParameter[];
  /** With those in reach. */
  scope: Scope;
}

function outlinesOfBound(node: ts.TypeParameterDeclaration, reader: Reader): readonly Outline[] {
  const { checker } = reader;
  const symbol = symbolAt(node.name, checker);
  const own = !isSynthetic(node)
    ? checker.getTypeAtLocation(node)
    : symbol && has(symbol, ts.SymbolFlags.TypeParameter)
      ? checker.getDeclaredTypeOfSymbol(symbol)
      : undefined;
  const bound = own && checker.getBaseConstraintOfType(own);
  if (!bound) return [outline('open')];
  const outlines = outlinesOfType(bound, reader);
  return outlines.map((each) =>
    outlines.length === 1 && isOptionSet(each)
      ? { ...each, hasFlag: hasFlag(bound, reader) }
      : each,
  );
}

function readDefault(
  { default: written, constraint }: ts.TypeParameterDeclaration,
  scope: Scope,
): Type | undefined {
  const { reader } = scope;
  if (!written || isSynthetic(written) || !testsWideParameter(written, reader.checker))
    return written && reader.type(written, scope);
  const cause = 'Flow would work this default out for each of too many kinds of object';
  return lost(cause, constraint && reader.type(constraint, scope));
}

export function readTypeParameters(
  nodes: readonly ts.TypeParameterDeclaration[] | undefined = [],
  outer: Scope,
  withBounds = true,
): Generic {
  const { reader } = outer;
  const scope = withVariables(
    nodes.map(({ name }) => name.text),
    outer,
  );
  const typeParameters = nodes.map((node): TypeParameter => ({
    kind: 'typeParameter',
    name: node.name.text,
    bound: withBounds && node.constraint ? reader.type(node.constraint, scope) : undefined,
    boundOutlines: node.constraint && outlinesOfBound(node, reader),
    default: readDefault(node, scope),
    isConst: hasModifier(node, ts.SyntaxKind.ConstKeyword),
  }));
  return { typeParameters, scope };
}

/** Those of a class, an interface or an alias. Only a class has a use for their bounds. */
export function readTypeParametersOf(symbol: ts.Symbol, outer: Scope): Generic {
  const { variances, survey } = outer.reader;
  const { typeParameters, scope } = readTypeParameters(
    typeParametersOf(symbol),
    outer,
    survey.isClass(symbol),
  );
  return {
    scope,
    typeParameters: typeParameters.map((each, index) => ({
      ...each,
      isConst: false,
      variance: variances.of(symbol, 'out')[index],
      inputVariance: variances.of(symbol, 'in')[index],
    })),
  };
}
