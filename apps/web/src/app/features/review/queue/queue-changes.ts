import type { QueueItem } from '@shijiryoku/contracts';
import { type Change, reasonsCalledFor } from '@shijiryoku/contracts/plain';
import { doubtsVerdict } from '@shijiryoku/geotech';
import { fieldLabel, fieldText } from '../../../ui/editing/field-text';

/** One change of a soil profile, with the revisions that it reached. */
export interface SoilChange {
  profileName: string;
  changes: Change[];
  revisionIds: string[];
}

export function soilChangesIn(items: QueueItem[]): SoilChange[] {
  const groups = new Map<string, SoilChange>();
  for (const { id, profileName, basis } of items) {
    if (!basis?.soilChanges.length) continue;
    const key = JSON.stringify([profileName, basis.soilChanges]);
    const group = groups.get(key) ?? { profileName, changes: basis.soilChanges, revisionIds: [] };
    group.revisionIds.push(id);
    groups.set(key, group);
  }
  return [...groups.values()];
}

export function changeText({ path, before, after }: Change): string {
  return `${fieldLabel(path)}: ${fieldText(path, before)} → ${fieldText(path, after)}`;
}

/** Only these start out selected: any other takes a deliberate tick. */
export function isPlain(item: QueueItem): boolean {
  return reasonsCalledFor(item).length === 0 && !item.stationChanged && !item.notices.some(doubtsVerdict);
}
