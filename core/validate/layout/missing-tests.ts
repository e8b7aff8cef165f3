import { readTests } from '../matrix/job.ts';
import type { LayoutRule } from './rule.ts';

export const missingTests: LayoutRule = {
  name: 'missing-tests',
  check: ({ definition }) =>
    readTests(definition).length > 0
      ? []
      : [
          {
            file: definition.path,
            message: `the ${definition.isOverride ? 'override' : 'definition'} has no test`,
            mend: 'Add a test_*.js here, with right use and misuse.',
          },
        ],
};
