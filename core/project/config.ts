import path from 'node:path';
import * as z from 'zod/mini';
import { newerFormat } from '../base/errors.ts';
import { checkShape, readJson } from '../base/json.ts';
import { isPackageName } from '../catalog/definition.ts';

export const CONFIG_FILE = 'flow-typed.config.json';
export const CONFIG_VERSION = 1;

const names = z.array(z.string());
const source = z.union(
  [
    z.string(),
    z.strictObject({
      url: z.string(),
      type: z.optional(z.enum(['directory', 'registry', 'git', 'tarball', 'flow-typed'])),
      ref: z.optional(z.string()),
      /** The environment variable that holds the token. */
      tokenEnv: z.optional(z.string()),
      /** The hash that a tarball must have, in hex. */
      sha256: z.optional(z.string()),
    }),
  ],
  'must be a string, or an object with "url" and perhaps "type", "ref", "tokenEnv" and "sha256"',
);

const shape = {
  $schema: z.optional(z.string()),
  configVersion: z.optional(z.literal(CONFIG_VERSION)),
  env: z.optional(
    z.array(z.string().check(z.refine(isPackageName, 'is not the name of an environment'))),
  ),
  ignore: z.optional(names),
  workspaces: z.optional(names),
  sources: z.optional(z.array(source)),
  /** Packages in the order in which they get a global that several declare. */
  globals: z.optional(names),
  /** Convert these dev dependencies too; `true` for all of them, `false` for no conversion at all. */
  typescript: z.optional(z.union([z.boolean(), names], 'must be true, false or a list of names')),
  fetchTypes: z.optional(z.boolean()),
};
const schema = z.strictObject(shape);
const versioned = z.looseObject({ configVersion: z._default(z.number(), CONFIG_VERSION) });

export type SourceSetting = z.infer<typeof source>;

export interface Config extends z.infer<typeof schema> {
  /** The folder that its relative paths start from. */
  folder: string;
}

export async function readConfig(folder: string): Promise<Config | undefined> {
  const file = path.join(folder, CONFIG_FILE);
  const code = 'invalid-config';

  const data = await readJson(file, { schema: versioned, code, lenient: true });
  if (!data) return undefined;
  if (data.configVersion > CONFIG_VERSION)
    throw newerFormat(file, data.configVersion, CONFIG_VERSION);
  const mend = `Correct the file. Its keys are ${Object.keys(shape).slice(2).join(', ')}.`;
  return { ...checkShape(data, file, { schema, code, mend }), folder };
}
