import { fileNames } from './file-names.ts';
import { missingTests } from './missing-tests.ts';
import { noMisuseTest } from './no-misuse-test.ts';
import { overlappingRanges } from './overlapping-ranges.ts';
import type { LayoutRule } from './rule.ts';
import { suppressions } from './suppressions.ts';
import { unexplainedAny } from './unexplained-any.ts';
import { unknownDeps } from './unknown-deps.ts';
import { unlistedGlobals } from './unlisted-globals.ts';

export const LAYOUT_RULES: readonly LayoutRule[] = [
  fileNames,
  overlappingRanges,
  missingTests,
  noMisuseTest,
  unlistedGlobals,
  unknownDeps,
  suppressions,
  unexplainedAny,
];
