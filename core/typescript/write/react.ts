import type ts from 'typescript';
import { at, lose, opposite, type Scope } from './scope.ts';
import { grouped } from './spelling.ts';

/** React's types are built into Flow, under other names than TypeScript's. */
export function reactType(
  name: string,
  nodes: readonly ts.TypeNode[],
  scope: Scope,
): string | undefined {
  const [first] = nodes;
  const print = (inner: Scope, otherwise = 'any'): string =>
    first ? scope.unit.type(first, inner) : otherwise;
  const exactly = at(scope, 0, 'out');
  switch (name.replace(/^JSX\.Element$/, 'ReactElement')) {
    case 'ReactNode':
    case 'ReactPortal':
    case 'ReactChild':
    case 'ReactFragment':
      return 'React.Node';
    case 'ReactElement':
    case 'FunctionComponentElement':
      return 'React.MixedElement';
    case 'Key':
      return 'string | number';
    case 'ElementType':
    case 'JSX.ElementType':
      return 'string | React.ComponentType<any>';
    case 'FC':
    case 'VFC':
    case 'FunctionComponent':
    case 'ExoticComponent':
    case 'NamedExoticComponent':
    case 'ForwardRefExoticComponent':
    case 'ComponentType':
    case 'ComponentClass':
    case 'JSXElementConstructor':
      return scope.view === 'in'
        ? 'React.ComponentType<any>'
        : `(props: ${print(at(scope, -1, opposite(scope.view)), '{...}')}) => React.Node`;
    case 'MemoExoticComponent':
    case 'LazyExoticComponent':
    case 'PropsWithoutRef':
    case 'PropsWithRef':
      return print(scope);
    case 'PropsWithChildren': {
      const children = `{readonly children?: React.Node, ...}`;
      return first ? `${grouped(print(scope), '&')} & ${children}` : children;
    }
    case 'RefAttributes':
    case 'ClassAttributes':
    case 'Attributes':
      return '{...}';
    case 'Context':
      return `React.Context<${print(exactly)}>`;
    case 'RefObject':
      return scope.view === 'in'
        ? `{readonly current: ${grouped(print(at(scope, 1, 'out')), '|&')} | null, ...}`
        : `{current: ${print(exactly)}}`;
    case 'MutableRefObject':
      return `{current: ${print(exactly)}${scope.view === 'in' ? ', ...' : ''}}`;
    case 'RefCallback':
      return `(instance: ${grouped(print(at(scope, -1, 'out')), '|&')} | null) => void`;
    case 'Ref':
    case 'LegacyRef':
    case 'ForwardedRef':
      return '((instance: any) => unknown) | {current: any, ...} | null';
    case 'Dispatch':
      return `(value: ${print(at(scope, -1, 'out'))}) => void`;
    case 'SetStateAction':
      return `((previous: ${print(exactly)}) => ${print(exactly)}) | ${grouped(print(exactly), '|&')}`;
    case 'DependencyList':
      return 'ReadonlyArray<unknown>';
    case 'EffectCallback':
      return '() => unknown';
    // These are far too large to bring along, and Flow does not check the style of a tag either.
    case 'CSSProperties':
      return scope.view === 'in' ? '{readonly [key: string]: unknown}' : '{[key: string]: any}';
    default:
      if (
        /^(\w*HTMLAttributes|HTMLProps|DetailedHTMLProps|SVG(Props|Attributes)|(DOM|Aria)Attributes)$/.test(
          name,
        )
      )
        return '{...}';
      if (name.endsWith('EventHandler')) return '(event: any) => unknown';
      return /Event$|^Component$/.test(name)
        ? lose(scope, `React's ${name} has no counterpart`)
        : undefined;
  }
}
