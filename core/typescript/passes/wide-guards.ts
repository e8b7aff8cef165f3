// is<T extends Node['type']>(type: T, node: Node): node is NodeOf<T>, for hundreds of kinds of node
// -> is<T extends …>(type: T, node: Node): boolean
// isCall<O>(node: Node, options: O): node is Call & O   ->   …: implies node is Call
//
// Flow proves that a guard's type fits its parameter, once for each alternative of the bound. With an
// operator that goes through all the kinds in turn, that takes it minutes. So does an intersection,
// which it compares with each kind in full, where it picks an object's by its tag.
import { MAX_BOUND_ALTERNATIVES } from '../limits.ts';
import { alternativesOf, BOOLEAN, isVariable, lost } from '../model/build.ts';
import type { Node } from '../model/nodes.ts';
import { mentionsAny } from '../model/signatures.ts';
import { bodyOf } from '../model/variables.ts';
import { someNode } from '../model/walk.ts';
import { isWide } from '../model/wide-unions.ts';
import { visiting } from './pass.ts';

export const wideGuards = visiting((_, model) => ({
  signature(node) {
    const { result, typeParameters } = node;
    if (result.kind !== 'guard') return undefined;
    const subject = node.parameters.find(({ name }) => name === result.parameter)?.type;
    const isOfWide =
      subject && [subject, ...alternativesOf(subject)].some((each) => isWide(each, model));
    if (isOfWide && result.type.kind === 'intersection') {
      const known = result.type.types.filter(({ kind }) => kind !== 'variable');
      if (known.length === 1 && known[0])
        return { ...node, result: { ...result, type: known[0], isOneSided: true } };
    }
    const wide = typeParameters.filter(
      ({ bound }) =>
        bound && alternativesOf(bodyOf(bound, model) ?? bound).length > MAX_BOUND_ALTERNATIVES,
    );
    const isCostly = (part: Node): boolean =>
      part.kind === 'reference' && !!part.isComputed && mentionsAny(part, wide);
    const guarded = typeParameters.find(({ name }) => isVariable(result.type, name))?.bound;
    return someNode(guarded ?? result.type, isCostly)
      ? {
          ...node,
          result: lost('Flow would check this guard for too many kinds of object', BOOLEAN),
        }
      : undefined;
  },
}));
