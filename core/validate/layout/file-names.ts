import path from 'node:path';
import { listFolder } from '../../base/read.ts';
import { isTestName } from '../../catalog/folder.ts';
import type { LayoutRule } from './rule.ts';

const KNOWN = /^(config\.json|conformance\.json|CODEOWNERS|.*\.md|\..*)$/;

export const fileNames: LayoutRule = {
  name: 'file-name',
  check({ definition }) {
    const libdef = path.basename(definition.file);
    return listFolder(definition.path)
      .filter(({ name }) => name !== libdef && !isTestName(name) && !KNOWN.test(name))
      .map(({ name }) => ({
        file: path.join(definition.path, name),
        message: 'nothing reads this file',
        mend: `Name it test_*.js, or remove it. The others here are ${libdef}, config.json and conformance.json.`,
      }));
  },
};
