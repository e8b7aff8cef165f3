import { block } from './syntax.ts';

interface Kind {
  /** The kind that this one extends. */
  parent: string;
  /** The members that React copies from the native event, by type. */
  members: Readonly<Record<string, string>>;
  /** The props that receive this kind of event, without their `on`. */
  props: string;
}

const MODIFIERS = 'altKey ctrlKey metaKey shiftKey';
const MODIFIER_STATE = { '(key: string) => boolean': 'getModifierState' };

const KINDS: Readonly<Record<string, Kind>> = {
  Animation: {
    parent: '',
    members: { string: 'animationName pseudoElement', number: 'elapsedTime' },
    props: 'AnimationEnd AnimationIteration AnimationStart',
  },
  Clipboard: { parent: '', members: { DataTransfer: 'clipboardData' }, props: 'Copy Cut Paste' },
  Composition: {
    parent: '',
    members: { string: 'data' },
    props: 'CompositionEnd CompositionStart CompositionUpdate',
  },
  Drag: {
    parent: 'Mouse',
    members: { DataTransfer: 'dataTransfer' },
    props: 'Drag DragEnd DragEnter DragExit DragLeave DragOver DragStart Drop',
  },
  Focus: { parent: 'UI', members: { 'EventTarget | null': 'relatedTarget' }, props: '' },
  Input: {
    parent: '',
    members: { HTMLInputElement: 'target', 'string | null': 'data' },
    props: 'BeforeInput Change Input',
  },
  Keyboard: {
    parent: 'UI',
    members: {
      boolean: `${MODIFIERS} repeat`,
      string: 'code key locale',
      number: 'charCode keyCode location which',
      ...MODIFIER_STATE,
    },
    props: 'KeyDown KeyPress KeyUp',
  },
  Mouse: {
    parent: 'UI',
    members: {
      boolean: MODIFIERS,
      number: 'button buttons clientX clientY movementX movementY pageX pageY screenX screenY',
      'EventTarget | null': 'relatedTarget',
      ...MODIFIER_STATE,
    },
    props:
      'AuxClick Click ContextMenu DoubleClick MouseDown MouseEnter MouseLeave MouseMove MouseOut MouseOver MouseUp',
  },
  Pointer: {
    parent: 'Mouse',
    members: {
      boolean: 'isPrimary',
      string: 'pointerType',
      number: 'height pointerId pressure tangentialPressure tiltX tiltY twist width',
    },
    props:
      'GotPointerCapture LostPointerCapture PointerCancel PointerDown PointerEnter PointerLeave PointerMove PointerOut PointerOver PointerUp',
  },
  Touch: {
    parent: 'UI',
    members: {
      boolean: MODIFIERS,
      TouchList: 'changedTouches targetTouches touches',
      ...MODIFIER_STATE,
    },
    props: 'TouchCancel TouchEnd TouchMove TouchStart',
  },
  Transition: {
    parent: '',
    members: { string: 'propertyName pseudoElement', number: 'elapsedTime' },
    props: 'TransitionCancel TransitionEnd TransitionRun TransitionStart',
  },
  UI: { parent: '', members: { number: 'detail', Window: 'view' }, props: 'Scroll ScrollEnd' },
  Wheel: { parent: 'Mouse', members: { number: 'deltaMode deltaX deltaY deltaZ' }, props: 'Wheel' },
};

const BASE_MEMBERS = {
  T: 'currentTarget',
  E: 'nativeEvent',
  EventTarget: 'target',
  boolean: 'bubbles cancelable defaultPrevented isTrusted',
  number: 'eventPhase timeStamp',
  string: 'type',
  '() => boolean': 'isDefaultPrevented isPropagationStopped',
  '() => void': 'persist preventDefault stopPropagation',
};

const PLAIN_PROPS = `Abort BeforeToggle CanPlay CanPlayThrough Cancel Close DurationChange Emptied
  Encrypted Ended Error Invalid Load LoadStart LoadedData LoadedMetadata Pause Play Playing
  Progress RateChange Reset Resize Seeked Seeking Select Stalled Submit Suspend TimeUpdate Toggle
  VolumeChange Waiting`;

const memberLines = (members: Kind['members']) =>
  Object.entries(members).flatMap(([type, names]) =>
    names.split(' ').map((name) => `readonly ${name}: ${type}`),
  );

/** The global `Synthetic*Event` classes, whose first parameter is the type of `currentTarget`. */
export function syntheticEvents(): string[] {
  const parameters = (native: string) => `<out T = EventTarget, out E = ${native}>`;
  return [
    block(`declare class SyntheticEvent${parameters('Event')} `, memberLines(BASE_MEMBERS)),
    ...Object.entries(KINDS).map(([kind, { parent, members }]) => {
      const head = `declare class Synthetic${kind}Event${parameters(`${kind}Event`)}`;
      return block(`${head} extends Synthetic${parent}Event<T, E> `, memberLines(members));
    }),
  ];
}

/** The handler props of an element of type `T`, for both phases. */
export function handlerProps(): string[] {
  const groups = [
    { event: 'SyntheticEvent<T>', props: PLAIN_PROPS },
    { event: 'JSX$FocusEvent<T>', props: 'Blur Focus' },
    ...Object.entries(KINDS).map(([kind, { props }]) => ({
      event: `Synthetic${kind}Event<T>`,
      props,
    })),
  ];
  return groups.flatMap(({ event, props }) =>
    (props.match(/\w+/g) ?? []).flatMap((prop) =>
      ['', 'Capture'].map((phase) => `readonly on${prop}${phase}?: ?(event: ${event}) => unknown`),
    ),
  );
}
