import type { Model } from '../model/nodes.ts';
import { addedProps } from './added-props.ts';
import { allDefaults } from './all-defaults.ts';
import { argumentsOf } from './arguments-of.ts';
import { boundAlternatives } from './bound-alternatives.ts';
import { bounds } from './bounds.ts';
import { builtPaths } from './built-paths.ts';
import { callbackAlternatives } from './callback-alternatives.ts';
import { callbackBounds } from './callback-bounds.ts';
import { callbackDefaults } from './callback-defaults.ts';
import { callbacks } from './callbacks.ts';
import { classProps } from './class-props.ts';
import { classValues } from './class-values.ts';
import { commonKeys } from './common-keys.ts';
import { conditionTests } from './condition-tests.ts';
import { conditionalParameters } from './conditional-parameters.ts';
import { constParameters } from './const-parameters.ts';
import { constructorBounds } from './constructor-bounds.ts';
import { constructSignatures } from './construct-signatures.ts';
import { dataClasses } from './data-classes.ts';
import { emptyDictionaries } from './empty-dictionaries.ts';
import { enums } from './enums.ts';
import { exactResults } from './exact-results.ts';
import { guards } from './guards.ts';
import { indexParameters } from './index-parameters.ts';
import { inputObjects } from './input-objects.ts';
import { inputViews } from './input-views.ts';
import { intersectionConditions } from './intersection-conditions.ts';
import { intersections } from './intersections.ts';
import { keyOperators } from './key-operators.ts';
import { knownKeys } from './known-keys.ts';
import { languageTypes } from './language-types.ts';
import { largeDefaults } from './large-defaults.ts';
import { linkedDefaults } from './linked-defaults.ts';
import { longDocs } from './long-docs.ts';
import { lostConditions } from './lost-conditions.ts';
import { mappedTypes } from './mapped-types.ts';
import { mergedNamespaces } from './merged-namespaces.ts';
import { methods } from './methods.ts';
import { names } from './names.ts';
import { nullableValues } from './nullable-values.ts';
import { narrowerOptions } from './narrower-options.ts';
import { objectForms } from './object-forms.ts';
import { omittedArguments } from './omitted-arguments.ts';
import { omittedKeys } from './omitted-keys.ts';
import { openInferences } from './open-inferences.ts';
import { openLiterals } from './open-literals.ts';
import { openMiddles } from './open-middles.ts';
import { openTuples } from './open-tuples.ts';
import { optionsOrCallback } from './options-or-callback.ts';
import { overloadOrder } from './overload-order.ts';
import { overrideBases } from './override-bases.ts';
import { patternIndexes } from './pattern-indexes.ts';
import { pickedKeys } from './picked-keys.ts';
import { propGetters } from './prop-getters.ts';
import { reactTypes } from './react-types.ts';
import { recursions } from './recursions.ts';
import { renderArguments } from './render-arguments.ts';
import { repeatedKeys } from './repeated-keys.ts';
import { replacedMembers } from './replaced-members.ts';
import { restAlternatives } from './rest-alternatives.ts';
import { restParameters } from './rest-parameters.ts';
import { sameDeclarations } from './same-declarations.ts';
import { sameViews } from './same-views.ts';
import { selfArguments } from './self-arguments.ts';
import { shortCalls } from './short-calls.ts';
import { singleDocs } from './single-docs.ts';
import { singleUses } from './single-uses.ts';
import { staticCopies } from './static-copies.ts';
import { syntaxTrees } from './syntax-trees.ts';
import { tagAttributes } from './tag-attributes.ts';
import { templates } from './templates.ts';
import { thenables } from './thenables.ts';
import { thisInIntersections } from './this-in-intersections.ts';
import { thisTypes } from './this-types.ts';
import { typeParameterDefaults } from './type-parameter-defaults.ts';
import { unionOrder } from './union-order.ts';
import { unrolledResults } from './unrolled-results.ts';
import { unsettledResults } from './unsettled-results.ts';
import { untypedClasses } from './untyped-classes.ts';
import { unusedDeclarations } from './unused-declarations.ts';
import { utilityTypes } from './utility-types.ts';
import { variableNames } from './variable-names.ts';
import { variancePositions } from './variance-positions.ts';
import { wideBounds } from './wide-bounds.ts';
import { wideGuards } from './wide-guards.ts';
import { widePatterns } from './wide-patterns.ts';
import { wrappers } from './wrappers.ts';
import type { Pass, PassContext } from './pass.ts';

/** In order. docs/converter.md says how to add one. */
export const PASSES: readonly Pass[] = [
  // TypeScript's own names and forms become plain types.
  enums,
  untypedClasses,
  reactTypes,
  languageTypes,
  sameDeclarations,
  thenables,
  staticCopies,
  dataClasses,
  thisInIntersections,
  narrowerOptions,
  syntaxTrees,

  // What would keep Flow busy for ever.
  unrolledResults,
  selfArguments,
  widePatterns,
  wideGuards,
  wideBounds,

  // From here on, each type is either what code gets or what it passes.
  inputViews,
  thisTypes,
  classValues,
  constructSignatures,
  emptyDictionaries,
  callbackAlternatives,
  wrappers,
  argumentsOf,

  // Overloads: their order, and more of them where Flow infers less from one.
  overloadOrder,
  shortCalls,
  openMiddles,
  allDefaults,
  restAlternatives,
  omittedArguments,
  boundAlternatives,

  // Inference in one signature.
  unsettledResults,
  callbackDefaults,
  linkedDefaults,
  typeParameterDefaults,
  conditionalParameters,
  callbackBounds,
  pickedKeys,
  indexParameters,
  bounds,
  constructorBounds,
  constParameters,

  // Parameters, results and declarations.
  guards,
  propGetters,
  exactResults,
  restParameters,
  callbacks,
  mergedNamespaces,
  overrideBases,

  // Type operators, which mean other things in Flow.
  patternIndexes,
  omittedKeys,
  unionOrder,
  optionsOrCallback,
  commonKeys,
  replacedMembers,
  intersections,
  utilityTypes,
  mappedTypes,
  keyOperators,
  templates,
  openTuples,
  lostConditions,
  openInferences,
  intersectionConditions,
  conditionTests,
  recursions,

  // Objects.
  nullableValues,
  addedProps,
  renderArguments,
  classProps,
  knownKeys,
  builtPaths,
  tagAttributes,
  inputObjects,
  methods,
  objectForms,
  variancePositions,

  // Size and names.
  openLiterals,
  sameViews,
  largeDefaults,
  unusedDeclarations,
  singleUses,
  unusedDeclarations,
  repeatedKeys,
  singleDocs,
  longDocs,
  names,
  variableNames,
];

export const runPasses = (model: Model, context: PassContext): Model =>
  PASSES.reduce((current, pass) => pass(current, context), model);
