import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { parse, type IDLRootType } from 'webidl2';
import { z } from 'zod';
import { SHIPPED_SPECS, SUPPLEMENT, UNSHIPPED_ELEMENTS } from './specs.ts';

const Events = z.array(
  z.object({
    type: z.string(),
    interface: z.string(),
    targets: z.array(
      z.object({ target: z.string(), bubblingPath: z.array(z.string()).default([]) }),
    ),
  }),
);
const Elements = z.object({
  elements: z.array(z.object({ name: z.string(), interface: z.string().optional() })),
});
const Css = z.object({
  properties: z.array(z.object({ styleDeclaration: z.array(z.string()).default([]) })),
});

/** The name of each element's class, by tag. */
export type Tags = Map<string, string>;

export interface Webref {
  idl: IDLRootType[];
  events: z.infer<typeof Events>;
  tags: { HTML: Tags; SVG: Tags; MathML: Tags };
  styleProperties: string[];
}

const require = createRequire(import.meta.url);
const readText = (file: string) => readFile(require.resolve(`@webref/${file}`), 'utf8');
const readJson = async (file: string): Promise<unknown> => JSON.parse(await readText(file));

async function readTags(...specs: string[]): Promise<Tags> {
  const tags: Tags = new Map();
  for (const spec of specs) {
    for (const element of Elements.parse(await readJson(`elements/${spec}.json`)).elements) {
      if (element.interface && !UNSHIPPED_ELEMENTS.includes(element.name)) {
        tags.set(element.name, element.interface);
      }
    }
  }
  return tags;
}

/** Reads what the @webref packages say of the shipped web platform. */
export async function readWebref(): Promise<Webref> {
  const texts = await Promise.all(SHIPPED_SPECS.map((spec) => readText(`idl/${spec}.idl`)));
  const { properties } = Css.parse(await readJson('css/css.json'));
  return {
    idl: [...texts, SUPPLEMENT].flatMap((text) => parse(text)),
    events: Events.parse(await readJson('events/events.json')),
    tags: {
      HTML: await readTags('html'),
      SVG: await readTags('SVG2', 'svg-animations', 'css-masking-1', 'filter-effects-1'),
      MathML: await readTags('mathml-core'),
    },
    styleProperties: [...new Set(properties.flatMap((property) => property.styleDeclaration))],
  };
}
