// Preloaded into the CLI: at the FAULT_STEP-th change below FAULT_ROOT, it is killed or the disk is full.
const fs = require('node:fs');

let steps = 0;
for (const name of ['writeFileSync', 'renameSync', 'rmSync', 'rmdirSync', 'mkdirSync']) {
  const real = fs[name];
  fs[name] = (file, ...rest) => {
    const needsRoom = name === 'writeFileSync' || name === 'mkdirSync';
    const counts =
      String(file).startsWith(process.env.FAULT_ROOT) &&
      (needsRoom || process.env.FAULT === 'kill');
    if (counts && ++steps === Number(process.env.FAULT_STEP)) {
      if (name === 'writeFileSync') real(file, rest[0].slice(0, 100));
      if (process.env.FAULT === 'kill') process.kill(process.pid, 'SIGKILL');
      throw Object.assign(new Error('ENOSPC: no space left on device, write'), { code: 'ENOSPC' });
    }
    return real(file, ...rest);
  };
}
