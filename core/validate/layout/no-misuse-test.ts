import { readTests } from '../matrix/job.ts';
import type { LayoutRule } from './rule.ts';

export const noMisuseTest: LayoutRule = {
  name: 'no-misuse-test',
  check({ definition }) {
    const tests = readTests(definition);
    const [first] = tests;
    if (
      !first ||
      tests.some(({ text }) => /(\/\/|\*)\s*\$(FlowExpectedError|ExpectError)/.test(text))
    )
      return [];
    return [
      {
        file: first.file,
        message: 'no test shows that a misuse is caught',
        mend: 'Add a wrong call, with `// $FlowExpectedError[incompatible-type]` on the line above.',
      },
    ];
  },
};
