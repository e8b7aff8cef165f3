import { LibdefError, messageOf } from '../base/errors.ts';
import { checkShape, type JsonFormat } from '../base/json.ts';
import { readText } from '../base/read.ts';

/** Undefined where there is no such file. Of several documents it takes the last, as pnpm does. */
export async function readYaml<T>(file: string, format: JsonFormat<T>): Promise<T | undefined> {
  const text = readText(file);
  if (text === undefined) return undefined;
  const { parseAllDocuments } = await import('yaml');
  let value: unknown;
  try {
    // Every scalar stays a string, or version 1.10 would become the number 1.1.
    const document = [...parseAllDocuments(text, { schema: 'failsafe', uniqueKeys: false })].at(-1);
    if (document?.errors[0]) throw document.errors[0];
    value = document?.toJS({
      reviver: (_key: unknown, child: unknown) => (child === '' ? undefined : child),
    });
  } catch (cause) {
    const reason = messageOf(cause).split('\n')[0]?.replace(/:$/, '');
    throw new LibdefError(format.code, `${file} is not valid YAML (${reason})`, {
      mend: 'Correct the file and run the command again.',
      cause,
    });
  }
  return checkShape(value ?? {}, file, format);
}
