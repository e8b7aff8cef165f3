// getButtonProps(): Record<string, unknown>   ->   getButtonProps(): {||}
//
// Code spreads such a result into a tag, as in `<button {...getButtonProps()} />`. TypeScript ignores
// the index there. Flow would report each of the tag's hundreds of attributes as possibly wrong, and
// spreads no index after other attributes. An empty object leaves those others checked.
import { isKeyword, lost, object } from '../model/build.ts';
import type { Node } from '../model/nodes.ts';
import { findPlace } from '../model/walk.ts';
import { visiting } from './pass.ts';

const SPREAD = lost('Flow cannot spread unknown attributes into a tag', object({ form: 'exact' }));

const nameOf = (node: Node): string | undefined =>
  node.kind === 'property' ? node.name : 'path' in node ? node.path.at(-1) : undefined;

export const propGetters = visiting(() => ({
  signature(node, place) {
    const { result, isInput } = node;
    if (isInput || result.kind !== 'object' || result.properties.length > 0) return undefined;
    const [index, ...others] = result.indexes;
    if (!index || others.length > 0 || !isKeyword(index.value, 'unknown')) return undefined;
    const owner = findPlace(place, ({ parent }) => nameOf(parent) !== undefined)?.parent;
    return owner && nameOf(owner)?.endsWith('Props') ? { ...node, result: SPREAD } : undefined;
  },
}));
