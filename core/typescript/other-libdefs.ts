import type { ExportedType, ModuleTypes, Summary } from '../syntax/summary.ts';
import { NOT_IMPORTED } from './conversion.ts';

export type { ExportedType } from '../syntax/summary.ts';

/**
 * A look-up in another libdef, which must give the same answer for a cached result to hold. The
 * module is empty for a global.
 */
export type Question = [module: string, name: string, answer: ExportedType | null];

const MAX_FORWARDS = 8;

/** The types that the project's other libdefs have. It notes each question that it is asked. */
export class OtherLibdefs {
  readonly #globals: Map<string, ExportedType>;
  readonly #modules: Map<string, ModuleTypes>;
  readonly #questions = new Map<string, Question>();

  constructor(summaries: readonly Summary[] = []) {
    this.#globals = new Map(summaries.flatMap(({ globalTypes }) => globalTypes));
    this.#modules = new Map(summaries.flatMap(({ moduleTypes }) => moduleTypes));
  }

  get questions(): Question[] {
    return [...this.#questions.values()];
  }

  global(name: string): ExportedType | undefined {
    return this.exported('', name);
  }

  exported(module: string, name: string): ExportedType | undefined {
    const answer = this.#find(module, name);
    this.#questions.set(`${module} ${name}`, [module, name, answer ?? null]);
    return answer;
  }

  answersAlike(questions: readonly Question[]): boolean {
    return questions.every(
      ([module, name, answer]) =>
        JSON.stringify(this.#find(module, name) ?? null) === JSON.stringify(answer),
    );
  }

  #find(module: string, name: string, depth = 0): ExportedType | undefined {
    if (module === '') return this.#globals.get(name);
    const found = this.#modules.get(module);
    if (!found || depth > MAX_FORWARDS || name === NOT_IMPORTED) return undefined;
    const own = found.types.find(([exported]) => exported === name);
    if (own) return own[1];
    const places = [
      ...found.forwards
        .filter(([exported]) => exported === name)
        .map(([, from, original]) => [from, original] as const),
      ...(name === 'default' ? [] : found.stars).map((from) => [from, name] as const),
    ];
    const follow = ([from, original]: readonly [string, string]): ExportedType | undefined => {
      if (original !== NOT_IMPORTED) return this.#find(from, original, depth + 1);
      // A large package exports `any` for it, but may have declared it for its own use.
      const inner = this.#find(from, name, depth + 1);
      return inner && { ...inner, from };
    };
    return places.map(follow).find(Boolean);
  }
}
