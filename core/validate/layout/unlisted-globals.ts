import { namesDeclaredBy } from '../../syntax/scope.ts';
import type { LayoutRule } from './rule.ts';

export const unlistedGlobals: LayoutRule = {
  name: 'unlisted-global',
  check({ definition: { kind, file, globals }, tree }) {
    // Globals are what an environment is for.
    if (kind === 'environment') return [];
    return tree.program.body
      .filter(({ type }) => type !== 'ImportDeclaration')
      .flatMap((statement) =>
        namesDeclaredBy(statement)
          .filter((name) => !globals.includes(name))
          .map((name) => ({
            file,
            line: statement.loc.start.line,
            message: `${name} is a global: every file of a user's project would see it`,
            mend: `Move it into \`declare module\`, or list it under "globals" in config.json.`,
          })),
      );
  },
};
