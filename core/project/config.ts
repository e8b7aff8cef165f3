import path from 'node:path';
import * as z from 'zod/mini';
import { readJson } from '../base/json.ts';
import { isPackageName } from '../catalog/definition.ts';

export const CONFIG_FILE = 'flow-typed.config.json';

const names = z.array(z.string());
const source = z.union(
  [
    z.string(),
    z.strictObject({
      url: z.string(),
      type: z.optional(z.enum(['directory', 'registry', 'git', 'tarball'])),
      ref: z.optional(z.string()),
      /** The environment variable that holds the token. */
      tokenEnv: z.optional(z.string()),
    }),
  ],
  'must be a string, or an object with "url" and perhaps "type", "ref" and "tokenEnv"',
);

const shape = {
  $schema: z.optional(z.string()),
  configVersion: z.optional(z.literal(1)),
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

export type SourceSetting = z.infer<typeof source>;

export interface Config extends z.infer<typeof schema> {
  /** The folder that its relative paths start from. */
  folder: string;
}

export async function readConfig(folder: string): Promise<Config | undefined> {
  const data = await readJson(path.join(folder, CONFIG_FILE), {
    schema,
    code: 'invalid-config',
    lenient: true,
    mend: `Correct the file. Its keys are ${Object.keys(shape).slice(2).join(', ')}.`,
  });
  return data && { ...data, folder };
}
