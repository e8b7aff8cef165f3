// class App<Routes extends Record<string, Route> = {}>   ->   … = {}, exact, and not {...}
//
// An inexact object might have any property, so it would not pass for a dictionary.
import { isEmptyObject, object } from '../model/build.ts';
import type { Type, TypeParameter } from '../model/nodes.ts';
import { visiting } from './pass.ts';

export const emptyDictionaries = visiting((_, { declarations }) => {
  const exactFor = (type: Type, declared: TypeParameter | undefined): Type => {
    if (
      !declared?.boundOutlines?.every(({ hasIndex, takesAnyValue }) => hasIndex && !takesAnyValue)
    )
      return type;
    const alias = type.kind === 'reference' ? declarations.get(type.id) : undefined;
    const written = alias?.kind === 'alias' && !alias.isData ? alias.type : type;
    return isEmptyObject(written) ? object({ form: 'exact' }) : type;
  };
  return {
    typeParameter: (node) => node.default && { ...node, default: exactFor(node.default, node) },
    reference(node) {
      const target = node.arguments.length > 0 ? declarations.get(node.id) : undefined;
      if (!target || !('typeParameters' in target) || 'inputOf' in target) return undefined;
      const types = node.arguments.map((type, index) =>
        exactFor(type, target.typeParameters[index]),
      );
      return { ...node, arguments: types };
    },
  };
});
