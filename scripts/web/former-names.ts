// The names that Flow's own DOM types had before 0.262, where the standards now use others.

const SHARED: Readonly<Record<string, string>> = {
  BufferDataSource: 'BufferSource',
  CacheType: 'RequestCache',
  CredentialsType: 'RequestCredentials',
  CustomEvent$Init: 'CustomEventInit',
  Event$Init: 'EventInit',
  EventListenerOrEventListenerObject: 'EventListener',
  ModeType: 'RequestMode',
  RedirectType: 'RequestRedirect',
  RequestOptions: 'RequestInit',
  ResponseOptions: 'ResponseInit',
};

const BROWSER: Readonly<Record<string, string>> = {
  ClientRect: 'DOMRect',
  ClientRectList: 'DOMRectList',
  'HTMLCollectionOf<out T>': 'HTMLCollection<T>',
  IntersectionObserverOptions: 'IntersectionObserverInit',
  KeyboardEvent$Init: 'KeyboardEventInit',
  MediaQueryListListener: '(event: MediaQueryListEvent) => unknown',
  MouseEvent$MouseEventInit: 'MouseEventInit',
  'NodeListOf<out T>': 'NodeList<T>',
  Position: 'GeolocationPosition',
  PositionError: 'GeolocationPositionError',
  WindowProxy: 'Window',
};

const EVENT_KINDS =
  'Animation BeforeUnload Clipboard Drag Focus Input Keyboard Message Mouse Pointer Progress Storage Touch Transition Wheel';

const aliases = (table: Readonly<Record<string, string>>) =>
  Object.entries(table).map(([name, type]) => `type ${name} = ${type};`);

export const formerSharedNames = (): string[] => aliases(SHARED);

export function formerBrowserNames(
  events: ReadonlyArray<{ type: string; interface: string }>,
): string[] {
  const perKind = EVENT_KINDS.split(' ').flatMap((kind) => {
    const type = `${kind}Event`;
    // A click is a `PointerEvent` today, and still counts among the mouse's events.
    const isOfKind = (event: (typeof events)[number]) =>
      event.interface === type || (kind === 'Mouse' && /click$|^contextmenu$/.test(event.type));
    const names = new Set(events.filter(isOfKind).map((event) => `'${event.type}'`));
    return aliases({
      [`${type}Handler`]: `(event: ${type}) => unknown`,
      [`${type}Listener`]: `Web$Listener<${type}>`,
      [`${type}Types`]: [...names].join(' | '),
    });
  });
  return [...aliases(BROWSER), ...perKind];
}
