import ts from 'typescript';
import { elementOf, itemsOf, someNode } from '../read/nodes.ts';
import { at, type Scope } from './scope.ts';
import { grouped, union } from './spelling.ts';

interface Place {
  text: string;
  isOptional: boolean;
  /** `...T` */
  isRest: boolean;
  /** `...T[]`, of which `text` is the element. */
  isOpen: boolean;
}

function spelled({ text, isOptional, isRest, isOpen }: Place, index: number): string {
  if (isOpen) return `...Array<${text}>`;
  if (isRest) return `...${text.startsWith('infer ') ? text : grouped(text)}`;
  return isOptional ? `item${index}?: ${text}` : text;
}

export function tuple(node: ts.TupleTypeNode, isMarked: boolean, outer: Scope): string {
  const { unit, view } = outer;
  const isReadonly = isMarked || view === 'in';
  const scope = at(outer, isReadonly ? 1 : 0);
  const places = itemsOf(node).map((item): Place => {
    const element = item.isRest ? elementOf(item.type) : undefined;
    return { ...item, isOpen: element !== undefined, text: unit.type(element ?? item.type, scope) };
  });
  const closed = (parts: readonly string[]): string =>
    isReadonly && parts.length > 0 ? `Readonly<[${parts.join(', ')}]>` : `[${parts.join(', ')}]`;

  const [first] = places;
  if (first?.isRest && !first.isOpen && places.length === 1) return first.text;
  // Flow infers a rest only at the end.
  if (
    places
      .slice(0, -1)
      .some(({ text, isRest, isOpen }) => isRest && !isOpen && text.startsWith('infer '))
  ) {
    return 'ReadonlyArray<unknown>';
  }
  const open = places.findIndex(({ isOpen }) => isOpen);
  if (open < 0) return closed(places.map(spelled));

  const head = places.slice(0, open);
  const start = closed([...head.map(spelled), '...']);
  if (someNode(node, ts.isInferTypeNode)) return start;
  const elements = places.map(({ isRest, isOpen, text }) =>
    isRest && !isOpen ? `${grouped(text)}[number]` : text,
  );
  const array = `${isReadonly ? 'ReadonlyArray' : 'Array'}<${union(elements)}>`;
  // Code that reads one of the first places expects that place's type, not the union.
  const isTelling = view === 'out' && open > 0 && new Set(elements).size > 1;
  return isTelling && unit.target.inexactTuples && !head.some(({ isRest }) => isRest)
    ? `${start} & ${array}`
    : array;
}
