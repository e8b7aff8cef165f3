import path from 'node:path';
import type { Context } from '../base/context.ts';
import { commitPlan } from '../base/transaction.ts';
import { removeEmptyFolders } from '../base/write.ts';
import { readFlowconfig } from '../project/flowconfig.ts';
import { locateFlowRoots, type FlowRoot } from '../project/locate.ts';
import { transactionOf } from './apply.ts';
import { rememberBase } from './bases.ts';
import { preparePlan, type Plan } from './prepare.ts';
import type { Request } from './request.ts';
import { headerOf, STUB_REVISION } from './signature.ts';

/** Plans a command for each Flow root that it is about, and carries the plans out. */
export async function install(request: Request, context: Context): Promise<Plan[]> {
  const roots = await locateFlowRoots(request);
  // A root that reads another's libdefs must see what that one gets, so it is planned afterwards.
  const libsOf = ({ root, flowconfigName }: FlowRoot): string[] =>
    readFlowconfig(root, flowconfigName).libs;
  const borrows = (flowRoot: FlowRoot): boolean =>
    roots.some((other) => other !== flowRoot && libsOf(flowRoot).includes(libsOf(other)[0] ?? ''));
  const later = roots.filter(borrows);

  const done = new Map<FlowRoot, Plan>();
  for (const group of [roots.filter((root) => !later.includes(root)), later]) {
    // All are planned before any is changed, so bad input in one changes none.
    const planned: [FlowRoot, Plan][] = [];
    for (const flowRoot of group)
      planned.push([flowRoot, await preparePlan(flowRoot, request, context)]);
    for (const [flowRoot, plan] of planned)
      done.set(flowRoot, request.dryRun ? plan : await carryOut(plan, flowRoot, request, context));
  }
  return roots.flatMap((root) => done.get(root) ?? []);
}

async function carryOut(
  first: Plan,
  flowRoot: FlowRoot,
  request: Request,
  context: Context,
): Promise<Plan> {
  const planWith = (holds: Request['holds']): Promise<Plan> =>
    preparePlan(flowRoot, { ...request, holds }, context);
  const green = request.keepGreen
    ? await (await import('./keep-green/keep-green.ts')).keepGreen(first, planWith, context)
    : undefined;
  const planAgain = (): Promise<Plan> => planWith(green?.holds);
  const plan = await commitPlan(first.folders, green?.plan ?? first, { transactionOf, planAgain });
  await tidyUpAfter(plan, request, context);
  return { ...plan, harms: green?.plan.harms };
}

async function tidyUpAfter(
  { project, inventory, steps }: Plan,
  request: Request,
  { cache }: Context,
): Promise<void> {
  const bases = [
    ...inventory.installed.map(({ base, text, isSigned }) => (isSigned ? text : base)),
    ...steps.map(({ outcome }) => outcome.file?.base),
  ];
  // A stub is quicker to make again than to keep.
  for (const base of bases)
    if (base !== undefined && headerOf(base)?.revision !== STUB_REVISION) rememberBase(base, cache);
  // Also after a run that only completed a killed one.
  for (const folder of ['npm', 'environments'])
    removeEmptyFolders(path.join(project.libdefFolder, folder));
  if (request.skipFlowRestart || steps.every(({ operations }) => operations.length === 0)) return;
  const { stopFlowServer } = await import('../flow/server.ts');
  await stopFlowServer(project.root, project.flow.installed, project.flowconfig);
}
