declare module 'chalk' {
  /** No colour, 16 colours, 256, or 16 million. */
  declare export type ColorSupportLevel = 0 | 1 | 2 | 3;
  declare export type Level = ColorSupportLevel;
  declare export type ColorSupport = { level: Level, hasBasic: boolean, has256: boolean, has16m: boolean };
  declare export type ChalkOptions = Readonly<{ level?: Level }>;
  declare export type Options = ChalkOptions;

  declare export type Modifiers =
    // @if <6
    | 'reset' | 'bold' | 'dim' | 'italic' | 'underline' | 'overline' | 'inverse' | 'hidden' | 'strikethrough'
    | 'visible';
    // @else
    | 'reset' | 'bold' | 'dim' | 'italic' | 'underline' | 'underlineDouble' | 'underlineCurly'
    | 'underlineDotted' | 'underlineDashed' | 'overline' | 'inverse' | 'hidden' | 'strikethrough' | 'visible';
    // @endif
  declare export type ForegroundColor =
    | 'black' | 'red' | 'green' | 'yellow' | 'blue' | 'magenta' | 'cyan' | 'white' | 'gray' | 'grey'
    | 'blackBright' | 'redBright' | 'greenBright' | 'yellowBright' | 'blueBright' | 'magentaBright'
    | 'cyanBright' | 'whiteBright';
  declare export type BackgroundColor =
    | 'bgBlack' | 'bgRed' | 'bgGreen' | 'bgYellow' | 'bgBlue' | 'bgMagenta' | 'bgCyan' | 'bgWhite' | 'bgGray'
    | 'bgGrey' | 'bgBlackBright' | 'bgRedBright' | 'bgGreenBright' | 'bgYellowBright' | 'bgBlueBright'
    | 'bgMagentaBright' | 'bgCyanBright' | 'bgWhiteBright';
  declare export type Color = ForegroundColor | BackgroundColor;
  declare export type ModifierName = Modifiers;
  declare export type ForegroundColorName = ForegroundColor;
  declare export type BackgroundColorName = BackgroundColor;
  declare export type ColorName = Color;
  // @if >=6
  declare export type UnderlineColorName =
    | 'underlineBlack' | 'underlineRed' | 'underlineGreen' | 'underlineYellow' | 'underlineBlue'
    | 'underlineMagenta' | 'underlineCyan' | 'underlineWhite' | 'underlineGray' | 'underlineGrey'
    | 'underlineBlackBright' | 'underlineRedBright' | 'underlineGreenBright' | 'underlineYellowBright'
    | 'underlineBlueBright' | 'underlineMagentaBright' | 'underlineCyanBright' | 'underlineWhiteBright';
  // @endif

  declare type Components = (first: number, second: number, third: number) => ChalkInstance;

  /** A style. Call it with text, or add another style to it. */
  declare export interface ChalkInstance {
    (...text: ReadonlyArray<unknown>): string;
    level: Level;
    readonly reset: ChalkInstance;
    readonly bold: ChalkInstance;
    readonly dim: ChalkInstance;
    readonly italic: ChalkInstance;
    readonly underline: ChalkInstance;
    // @if >=6
    readonly underlineDouble: ChalkInstance;
    readonly underlineCurly: ChalkInstance;
    readonly underlineDotted: ChalkInstance;
    readonly underlineDashed: ChalkInstance;
    // @endif
    readonly overline: ChalkInstance;
    readonly inverse: ChalkInstance;
    readonly hidden: ChalkInstance;
    readonly strikethrough: ChalkInstance;
    readonly visible: ChalkInstance;
    readonly black: ChalkInstance;
    readonly red: ChalkInstance;
    readonly green: ChalkInstance;
    readonly yellow: ChalkInstance;
    readonly blue: ChalkInstance;
    readonly magenta: ChalkInstance;
    readonly cyan: ChalkInstance;
    readonly white: ChalkInstance;
    readonly gray: ChalkInstance;
    readonly grey: ChalkInstance;
    readonly blackBright: ChalkInstance;
    readonly redBright: ChalkInstance;
    readonly greenBright: ChalkInstance;
    readonly yellowBright: ChalkInstance;
    readonly blueBright: ChalkInstance;
    readonly magentaBright: ChalkInstance;
    readonly cyanBright: ChalkInstance;
    readonly whiteBright: ChalkInstance;
    readonly bgBlack: ChalkInstance;
    readonly bgRed: ChalkInstance;
    readonly bgGreen: ChalkInstance;
    readonly bgYellow: ChalkInstance;
    readonly bgBlue: ChalkInstance;
    readonly bgMagenta: ChalkInstance;
    readonly bgCyan: ChalkInstance;
    readonly bgWhite: ChalkInstance;
    readonly bgGray: ChalkInstance;
    readonly bgGrey: ChalkInstance;
    readonly bgBlackBright: ChalkInstance;
    readonly bgRedBright: ChalkInstance;
    readonly bgGreenBright: ChalkInstance;
    readonly bgYellowBright: ChalkInstance;
    readonly bgBlueBright: ChalkInstance;
    readonly bgMagentaBright: ChalkInstance;
    readonly bgCyanBright: ChalkInstance;
    readonly bgWhiteBright: ChalkInstance;
    // @if >=6
    readonly underlineBlack: ChalkInstance;
    readonly underlineRed: ChalkInstance;
    readonly underlineGreen: ChalkInstance;
    readonly underlineYellow: ChalkInstance;
    readonly underlineBlue: ChalkInstance;
    readonly underlineMagenta: ChalkInstance;
    readonly underlineCyan: ChalkInstance;
    readonly underlineWhite: ChalkInstance;
    readonly underlineGray: ChalkInstance;
    readonly underlineGrey: ChalkInstance;
    readonly underlineBlackBright: ChalkInstance;
    readonly underlineRedBright: ChalkInstance;
    readonly underlineGreenBright: ChalkInstance;
    readonly underlineYellowBright: ChalkInstance;
    readonly underlineBlueBright: ChalkInstance;
    readonly underlineMagentaBright: ChalkInstance;
    readonly underlineCyanBright: ChalkInstance;
    readonly underlineWhiteBright: ChalkInstance;
    // @endif
    readonly hex: (color: string) => ChalkInstance;
    readonly ansi256: (index: number) => ChalkInstance;
    readonly rgb: Components;
    readonly bgHex: (color: string) => ChalkInstance;
    readonly bgAnsi256: (index: number) => ChalkInstance;
    readonly bgRgb: Components;
    // @if >=6
    readonly underlineHex: (color: string) => ChalkInstance;
    readonly underlineAnsi256: (index: number) => ChalkInstance;
    readonly underlineRgb: Components;
    // @endif
  }

  /** Makes a chalk with a colour level of its own. */
  declare export class Chalk {
    constructor(options?: Options): ChalkInstance;
  }

  /** Styles text for a terminal. */
  declare export default ChalkInstance;
  /** A chalk with the colour level of stderr. */
  declare export const chalkStderr: ChalkInstance;
  declare export const supportsColor: ColorSupport | false;
  declare export const supportsColorStderr: ColorSupport | false;
  // These lists are for checking a name that a user gave, so `includes` takes any string.
  declare type Names<Name> = interface { includes(name: string): boolean } & ReadonlyArray<Name>;
  declare export const modifierNames: Names<ModifierName>;
  declare export const foregroundColorNames: Names<ForegroundColorName>;
  declare export const backgroundColorNames: Names<BackgroundColorName>;
  declare export const underlineColorNames: Names<UnderlineColorName>; // @only >=6
  declare export const colorNames: Names<ColorName>;
  declare export const modifiers: ReadonlyArray<ModifierName>;
  declare export const foregroundColors: ReadonlyArray<ForegroundColorName>;
  declare export const backgroundColors: ReadonlyArray<BackgroundColorName>;
  declare export const colors: ReadonlyArray<ColorName>;
}
