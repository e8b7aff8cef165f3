import { convertCommand } from './commands/convert.ts';
import { createDefCommand } from './commands/create-def.ts';
import { createStubCommand } from './commands/create-stub.ts';
import { initCommand } from './commands/init.ts';
import { installCommand } from './commands/install.ts';
import { migrateCommand } from './commands/migrate.ts';
import { outdatedCommand } from './commands/outdated.ts';
import { overrideCommand } from './commands/override.ts';
import { registryCommand } from './commands/registry.ts';
import { runTestsCommand } from './commands/run-tests.ts';
import { searchCommand } from './commands/search.ts';
import { statusCommand } from './commands/status.ts';
import { uninstallCommand } from './commands/uninstall.ts';
import { updateCacheCommand } from './commands/update-cache.ts';
import { updateCommand } from './commands/update.ts';
import { validateDefsCommand } from './commands/validate-defs.ts';
import { runProgram } from './program.ts';

runProgram([
  installCommand,
  updateCommand,
  statusCommand,
  outdatedCommand,
  uninstallCommand,
  overrideCommand,
  searchCommand,
  initCommand,
  migrateCommand,
  createStubCommand,
  convertCommand,
  updateCacheCommand,
  createDefCommand,
  runTestsCommand,
  validateDefsCommand,
  registryCommand,
]);
