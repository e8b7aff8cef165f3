// Pick<T, keyof T & Wanted>   ->   Pick<T, Extract<keyof T, Wanted>>
//
// Flow does not take such an intersection apart into its keys, except in the bound of a call.
import { global, isKeyword } from '../model/build.ts';
import type { Type } from '../model/nodes.ts';
import { visiting } from './pass.ts';

export const commonKeys = visiting(() => ({
  intersection({ types }, place) {
    const areTexts = types.length === 2 && types.some((type) => isKeyword(type, 'string'));
    const keys = types.find(({ kind }) => kind === 'keyof' || (areTexts && kind === 'indexed'));
    const isSet =
      ['arguments', 'object', 'index', 'keys'].includes(place?.field ?? '') ||
      (areTexts && place?.parent.kind === 'alias');
    const isText = place?.parent.kind === 'global' && /(case|apitalize)$/.test(place.parent.name);
    if (!keys || !isSet || isText) return undefined;
    return types
      .filter((part) => part !== keys)
      .reduce<Type>((kept, part) => global('Extract', kept, part), keys);
  },
}));
