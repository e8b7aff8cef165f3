import type { Rule } from '../rule.ts';
import { constParameters } from './lower/const-parameters.ts';
import { extendsBound } from './lower/extends-bound.ts';
import { keyof } from './lower/keyof.ts';
import { keywordTypes } from './lower/keyword-types.ts';
import { reactNamespace } from './lower/react-namespace.ts';
import { templateLiterals } from './lower/template-literals.ts';
import { typeGuards } from './lower/type-guards.ts';
import { utilityNames } from './lower/utility-names.ts';
import { varianceKeywords } from './lower/variance-keywords.ts';
import { accessors } from './settle/accessors.ts';
import { exactObjects } from './settle/exact-objects.ts';

export const RULES: readonly Rule[] = [
  constParameters,
  extendsBound,
  keyof,
  keywordTypes,
  reactNamespace,
  templateLiterals,
  typeGuards,
  utilityNames,
  varianceKeywords,
  accessors,
  exactObjects,
];
