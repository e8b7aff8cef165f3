import chalk, { Chalk, chalkStderr, colorNames, supportsColor, type ForegroundColor } from 'chalk';

chalk.blue('Hello', 1) as string;
chalk.bold.bgRedBright.underline('a') as string;
chalk.hex('#ff8800').bgRgb(1, 2, 3).ansi256(194)('a') as string;
['a'].map((line) => chalk.dim(line)) as Array<string>;
(color: ForegroundColor) => chalk[color]('a') as string;
chalk.level = 0;
if (supportsColor) supportsColor.has256 as boolean;
new Chalk({ level: 1 }).red('a') as string;
chalkStderr[colorNames[0]]('a') as string;
chalk.underlineCurly.underlineRed.underlineHex('#fff')('a'); // @only >=6
// $FlowExpectedError[incompatible-type]
chalk.red('a') as number;
// $FlowExpectedError[prop-missing]
chalk.purple('a');
// $FlowExpectedError[incompatible-type]
chalk.hex(255);
// $FlowExpectedError[incompatible-type]
chalk.rgb('1', 2, 3);
// $FlowExpectedError[incompatible-type]
chalk.level = 4;
// $FlowExpectedError[incompatible-type]
new Chalk({ level: 'none' });
// $FlowExpectedError[prop-missing]
chalk.keyword('orange');

import { foregroundColorNames as foregrounds } from 'chalk';
foregrounds.includes('pink') as boolean;
foregrounds.map((name) => chalk[name](name)) as Array<string>;
// $FlowExpectedError[incompatible-type]
foregrounds[0] as number;
