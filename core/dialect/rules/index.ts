import type { Rule } from '../rule.ts';
import { bareStatements } from './lower/bare-statements.ts';
import { constParameters } from './lower/const-parameters.ts';
import { extendsBound } from './lower/extends-bound.ts';
import { keyof } from './lower/keyof.ts';
import { keywordTypes } from './lower/keyword-types.ts';
import { libraryTypes } from './lower/library-types.ts';
import { objectKeyword } from './lower/object-keyword.ts';
import { literalKeys } from './lower/literal-keys.ts';
import { optionalMethods } from './lower/optional-methods.ts';
import { reactAliases } from './lower/react-aliases.ts';
import { reactNamespace } from './lower/react-namespace.ts';
import { readonlyOperator } from './lower/readonly-operator.ts';
import { templateLiterals } from './lower/template-literals.ts';
import { typeGuards } from './lower/type-guards.ts';
import { uniqueSymbols } from './lower/unique-symbols.ts';
import { utilityNames } from './lower/utility-names.ts';
import { varianceKeywords } from './lower/variance-keywords.ts';
import { bool } from './raise/bool.ts';
import { call } from './raise/call.ts';
import { casts } from './raise/casts.ts';
import { classBodies } from './raise/class-bodies.ts';
import { colonBound } from './raise/colon-bound.ts';
import { compose } from './raise/compose.ts';
import { diff } from './raise/diff.ts';
import { dollarUtilities } from './raise/dollar-utilities.ts';
import { existential } from './raise/existential.ts';
import { mixed } from './raise/mixed.ts';
import { objectMap } from './raise/object-map.ts';
import { predicates } from './raise/predicates.ts';
import { propTypes } from './raise/prop-types.ts';
import { propertyType } from './raise/property-type.ts';
import { reactClasses } from './raise/react-classes.ts';
import { reactTypes } from './raise/react-types.ts';
import { reservedNames } from './raise/reserved-names.ts';
import { shape } from './raise/shape.ts';
import { suppressions } from './raise/suppressions.ts';
import { topLevelImports } from './raise/top-level-imports.ts';
import { varianceSigns } from './raise/variance-signs.ts';
import { accessors } from './explicit/accessors.ts';
import { exactObjects } from './explicit/exact-objects.ts';

export const RULES: readonly Rule[] = [
  topLevelImports,
  reservedNames,
  bool,
  call,
  casts,
  classBodies,
  colonBound,
  compose,
  diff,
  dollarUtilities,
  existential,
  mixed,
  objectMap,
  predicates,
  propTypes,
  propertyType,
  reactClasses,
  reactTypes,
  shape,
  suppressions,
  varianceSigns,
  bareStatements,
  constParameters,
  extendsBound,
  keyof,
  keywordTypes,
  libraryTypes,
  objectKeyword,
  literalKeys,
  optionalMethods,
  reactAliases,
  reactNamespace,
  readonlyOperator,
  templateLiterals,
  typeGuards,
  uniqueSymbols,
  utilityNames,
  varianceKeywords,
  accessors,
  exactObjects,
];
