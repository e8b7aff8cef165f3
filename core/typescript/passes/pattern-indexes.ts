// {size?: number; [key: `data-${string}`]: string}, as an input   ->   {size?: number}
//
// TypeScript lets the keys that fit no pattern be. Flow would refuse them, also those that another
// part of an intersection asks for.
import { intersection, lost, object } from '../model/build.ts';
import type { Index, Type } from '../model/nodes.ts';
import { bodyOf, isClosed } from '../model/variables.ts';
import { visiting } from './pass.ts';

const isPattern = ({ key }: Index): boolean => key.kind === 'template';

/** The pass `known-keys` lets these through already. */
const isOfJsx = ({ key }: Index): boolean =>
  key.kind === 'template' && ['data-', 'aria-'].includes(key.texts[0] ?? '');

const hasOnlyPatterns = (type: Type | undefined): boolean =>
  type?.kind === 'object' &&
  type.properties.length + type.calls.length === 0 &&
  type.indexes.length > 0 &&
  type.indexes.every(isPattern);

export const patternIndexes = visiting((_, model) => ({
  intersection({ types, isInput }) {
    const isPatterns = (part: Type): boolean =>
      part.kind === 'reference' &&
      part.arguments.length === 0 &&
      hasOnlyPatterns(bodyOf(part, model));
    if (!isInput || !types.some(isPatterns)) return undefined;
    const open = object({ hasUnknownKeys: true, isInput });
    return intersection(
      types.map((part) => (isPatterns(part) ? open : part)),
      true,
    );
  },
  mapped: ({ keys, isInput }, place) =>
    isInput && keys.kind === 'template' && place?.parent.kind !== 'parameter' && !isClosed(keys)
      ? lost('Flow cannot make keys of a template', object({ hasUnknownKeys: true }))
      : undefined,
  object(node, place) {
    const patterns = node.isInput ? node.indexes.filter(isPattern) : [];
    const isAlone = node.properties.length === 0 && place?.parent.kind !== 'intersection';
    if (patterns.length === 0 || isAlone) return undefined;
    return {
      ...node,
      indexes: node.indexes.filter((index) => !isPattern(index)),
      hasUnknownKeys: patterns.every(isOfJsx) ? node.hasUnknownKeys : true,
    };
  },
}));
