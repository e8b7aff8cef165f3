import type { Command } from 'commander';
import { messageOf } from '../../core/base/errors.ts';
import { contextOf, wholeNumber, withGeneralFlags, type GeneralFlags } from '../options.ts';
import { printJson, showWarning } from '../render/terminal.ts';

interface BuildFlags extends GeneralFlags {
  out: string;
  flow?: string;
  timeout?: number;
}

interface ServeFlags extends GeneralFlags {
  port: number;
  host: string;
  quiet?: boolean;
}

export function registryCommand(program: Command): void {
  const registry = program
    .command('registry')
    .description('publish definitions as static files, and serve them');

  const build = registry
    .command('build [definitions]')
    .description('validate a folder of definitions, and add them to a registry')
    .requiredOption('--out <folder>', 'the registry, which keeps its earlier revisions')
    .option(
      '--flow <versions>',
      'Flow releases, with commas between, or "all" (default: the matrix)',
    )
    .option('--timeout <seconds>', 'the time limit of one Flow run (default: 120)', wholeNumber(1));
  withGeneralFlags(build, [
    'libdef registry build definitions --out public',
    'libdef registry build definitions --out public --flow 0.300.0,0.332.0',
  ]).action(runBuild);

  const serve = registry
    .command('serve [folder]')
    .description('serve a built registry, or the bundled definitions, over HTTP')
    .option('--port <n>', 'the port, or 0 for any free one', wholeNumber(0, 65_535), 4880)
    .option('--host <address>', 'where to listen: 0.0.0.0 lets other machines in', '127.0.0.1')
    .option('--quiet', 'log no requests');
  withGeneralFlags(serve, [
    'libdef registry serve',
    'libdef registry serve public --port 8080',
    'LIBDEF_REGISTRY_TOKEN=… libdef registry serve public --host 0.0.0.0',
  ]).action(runServe);
}

async function runBuild(definitions: string | undefined, flags: BuildFlags): Promise<void> {
  const { buildRegistry } = await import('../../registry-server/build/build.ts');
  const { buildReportOf, printBuildReport } = await import('../render/registry-build.ts');
  const build = await buildRegistry(
    { ...flags, definitions: definitions ?? '.' },
    contextOf(flags),
  );
  const report = buildReportOf(build, flags.out);
  if (flags.json) printJson(report);
  else printBuildReport(report);
  if (!report.ok) process.exitCode = 1;
}

async function runServe(folder: string | undefined, flags: ServeFlags): Promise<void> {
  const { serveRegistry } = await import('../../registry-server/serve/server.ts');
  const { ServerLog } = await import('../render/registry-log.ts');
  const log = new ServerLog(flags.json ?? false);
  const stopping = new AbortController();
  // Once only, so that a second Ctrl-C ends the process at once.
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stopping.abort());
  await serveRegistry(
    {
      ...flags,
      folder,
      stop: stopping.signal,
      onListening: (url, needsToken) => log.listening(folder, url, needsToken),
      onExchange: flags.quiet ? undefined : (exchange) => log.exchange(exchange),
      onError: (error) => showWarning(messageOf(error)),
    },
    contextOf(flags).cache,
  );
}
