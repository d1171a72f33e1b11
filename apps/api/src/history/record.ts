import type { Change, HistoryAction, HistoryDetails, HistoryEntry, Leaf } from '@shijiryoku/contracts';
import { publish } from '../events/publish';
import type { Work } from '../projects/work';
import { asJson } from '../shared/json';

const MOST_CHANGES = 50;
const MOST_CHARACTERS = 500;

export interface Entry {
  action: HistoryAction;
  subject: HistoryEntry['subject'];
  details?: HistoryDetails;
}

export function subjectOf(
  type: Entry['subject']['type'],
  { id, name }: { id: string; name: string },
): Entry['subject'] {
  return { type, id, name };
}

const clip = (leaf: Leaf | undefined): Leaf | undefined =>
  typeof leaf === 'string' ? leaf.slice(0, MOST_CHARACTERS).toWellFormed() : leaf;
const shorten = ({ path, before, after }: Change): Change => ({
  path,
  before: clip(before),
  after: clip(after),
});

/** Writes the history and tells open pages, both with the transaction. The entries share one action. */
export async function record({ tx, projectId, actor }: Work, ...entries: Entry[]): Promise<void> {
  const [first] = entries;
  if (!first) return;
  await tx.auditEvent.createMany({
    data: entries.map(({ action, subject, details = {} }) => ({
      projectId,
      actorId: actor.id,
      actorName: actor.name,
      action,
      subjectType: subject.type,
      subjectId: subject.id,
      subjectName: subject.name,
      details: asJson({ ...details, changes: details.changes?.slice(0, MOST_CHANGES).map(shorten) }),
    })),
  });
  const subjectId = entries.length === 1 ? first.subject.id : null;
  await publish(tx, { type: 'change', projectId, action: first.action, subjectId, actorId: actor.id });
}
