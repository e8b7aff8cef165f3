import { canonicalEnvironment, isBuiltInEnvironment } from '../../catalog/environments.ts';
import { forFlow } from '../../catalog/select.ts';
import { compareVersions } from '../../catalog/versions.ts';
import { FLOW_TYPED } from '../../sources/address.ts';
import type { InstalledFile } from '../inventory.ts';
import {
  firstOffer,
  keyOf,
  nothing,
  type Choice,
  type Decision,
  type Situation,
} from './choice.ts';
import { lockedDefinition } from './previous.ts';

const kind = 'environment';

/**
 * What provides the environment `name`. The choice may be for another name: ours has `bom` inside
 * `dom`, and a project that has flow-typed's web environments must not get ours on top of them.
 */
export async function chooseEnvironment(
  name: string,
  isAsked: boolean,
  situation: Situation,
): Promise<Choice> {
  const exact = await decide(name, isAsked, situation);
  const canonical = canonicalEnvironment(name);
  const isWebPart = canonical !== name && exact?.type === 'offer' && exact.offer.isLegacy;
  if (exact && !(isWebPart && (await hasOurDom(situation)))) return { kind, name, ...exact };
  const aliased = canonical === name ? undefined : await decide(canonical, isAsked, situation);
  if (aliased) return { kind, name: canonical, ...aliased };
  const isBuiltIn = isBuiltInEnvironment(name, situation.project.flow.version);
  return { kind, name: canonical, ...nothing(isBuiltIn ? 'built-in' : 'missing') };
}

async function decide(
  name: string,
  isAsked: boolean,
  situation: Situation,
): Promise<Decision | undefined> {
  const { project, request, inventory } = situation;
  const previous = situation.previous.get(keyOf({ kind, name }));
  if (inventory.others.has(`environments/${name}.js`)) return nothing('own-libdef');

  const foreign =
    previous?.file?.isForeign && !(isAsked && request.overwrite) ? previous.file : undefined;
  // The repair of an edited one keeps what the user added, and turns the rest into comments.
  if (foreign)
    return duplicatesFlow(foreign, project.flow.version) && !foreign.isEdited
      ? nothing('built-in')
      : { type: 'adopt', file: foreign };
  if (name === 'web-core' && hasForeignWeb(situation)) return nothing('own-libdef');

  const locked =
    previous && request.command !== 'update' && !isAsked
      ? await lockedDefinition(previous, situation)
      : undefined;
  // flow-typed's repository has open-ended ranges for what later Flow releases have built in.
  const isUsable = ({ flowRange }: { flowRange: string }): boolean =>
    !isBuiltInEnvironment(name, project.flow.version) || !flowRange.endsWith('v0.261.x-');
  if (locked && isUsable({ flowRange: previous?.entry?.flowRange ?? '' })) return locked;
  return firstOffer({ kind, name }, situation, (offers) =>
    forFlow(offers, project.flow.version).find(isUsable),
  );
}

/** flow-typed's `bom` and its like are parts of its own `dom`, and fit no other. */
async function hasOurDom(situation: Situation): Promise<boolean> {
  const dom = await decide('dom', false, situation);
  if (dom?.type === 'hold') return dom.previous.entry?.origin !== FLOW_TYPED;
  return dom?.type === 'offer' && !dom.offer.isLegacy;
}

/** Before Flow dropped its environments, flow-typed's only added to them. Since, they are whole copies. */
function duplicatesFlow({ id, header }: InstalledFile, flowVersion: string): boolean {
  const from = /flow_>=v([\d.x]+)/.exec(header.versionLine)?.[1];
  const isSupplement = from !== undefined && compareVersions(from, '0.261') < 0;
  return isBuiltInEnvironment(id.name, flowVersion) && !isSupplement;
}

function hasForeignWeb({ inventory, project }: Situation): boolean {
  return inventory.installed.some(
    (file) =>
      file.isForeign &&
      file.id.kind === kind &&
      file.id.name === 'bom' &&
      !duplicatesFlow(file, project.flow.version),
  );
}
