import yargs from 'yargs';
import type { Argv, Yargs } from 'yargs';
import { hideBin } from 'yargs/helpers';

const argv = yargs(hideBin(['node', 'cli.js']))
  .scriptName('serve')
  .usage('$0 <command>')
  .option('port', { alias: 'p', type: 'number', default: 80 })
  .option('host', { type: 'string', describe: 'where to listen' })
  .option('root', { type: 'string', coerce: (path) => path.split('/') })
  .options({ 'dry-run': { type: 'boolean' }, name: { type: 'string', demandOption: true }, tags: { type: 'array' } })
  .command('get <url>', 'fetches a page', (command) => command.positional('url', { type: 'string' }), (args) => args.url)
  .command('list', false, { all: { type: 'boolean' } }, async (args) => args.all)
  .command({ command: 'stop', describe: 'stops it', handler: (args) => args.force })
  .middleware([(args) => args._.length])
  .check((args) => args.port > 0)
  .fail((message, error, parser) => parser.showHelp())
  .demandCommand(1, 'Name a command.')
  .strict()
  .help()
  .parse();

argv.port as number;
argv.host as string | void;
argv.name as string;
argv.root as Array<string>;
argv.tags.length;
argv.dryRun;
argv.$0 as string;
argv as Argv;
yargs([]).option('a', { type: 'string' }).demandOption('a').argv.a as string;
yargs([]).options({ a: { coerce: (value) => value.trim() } }) as Yargs;
(name: string) => yargs([]).option(name, { type: 'number', default: 1 }).argv.other as string;
require('yargs/yargs')(['-a']).boolean('a').argv.a;
require('yargs').count('verbose').alias('v', 'verbose').argv.verbose; // @only <18
yargs([]).option('a', { type: 'number', default: 1 }).parseAsync().then(({ a }) => a as number); // @only >=17
// $FlowExpectedError[incompatible-type]
argv.port as string;
// $FlowExpectedError[incompatible-type]
argv.host as string;
// $FlowExpectedError[incompatible-type]
argv.name as number;
// $FlowExpectedError[incompatible-type]
yargs([]).option('a', { type: 'integer' });
// $FlowExpectedError[incompatible-type]
yargs([]).option('a', { discribe: 'a' });
// $FlowExpectedError[incompatible-type]
yargs([]).demandCommand('one');
// $FlowExpectedError[incompatible-type]
yargs([]).wrap('80');
// $FlowExpectedError[incompatible-type]
yargs([]).parserConfiguration({ 'dot-notation': 'no' });
// $FlowExpectedError[incompatible-type]
hideBin('node cli.js');
// $FlowExpectedError[prop-missing]
yargs([]).flag('a');

// @if <18
import typeof Exported from 'yargs';
function addPort(parser: Exported): Exported {
  return parser.option('port', { type: 'number' }).strict();
}
addPort(require('yargs').demandCommand(1)).command({ command: 'serve', builder: (inner: Exported) => {} });
// $FlowExpectedError[incompatible-type]
addPort(require('yargs').argv);
// @endif
