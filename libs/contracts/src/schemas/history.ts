import * as z from 'zod';
import { HISTORY_ACTIONS, type HistoryAction } from '../constants';
import { changeSchema, id, pageQuery, personSchema, timestamp } from './common';
import type { Job } from './jobs';

const subjectType = z.enum(['project', 'member', 'profile', 'station', 'edition']);

export const historyDetailsSchema = z
  .object({
    revisionId: id,
    number: z.int().describe('Of the revision or the edition'),
    text: z.string().describe('A reason, a note or a comment'),
    roles: z.array(z.string()),
    changes: z.array(changeSchema).describe('The first 50'),
  })
  .partial();
export type HistoryDetails = z.infer<typeof historyDetailsSchema>;

export const historyEntrySchema = z.object({
  id: z.string(),
  at: timestamp,
  actor: personSchema.nullable().describe('With the name at the time; null for the system'),
  action: z.enum(HISTORY_ACTIONS),
  subject: z
    .object({ type: subjectType, id, name: z.string() })
    .describe('For revisions and comments, their station'),
  details: historyDetailsSchema,
  imported: z.boolean(),
});
export type HistoryEntry = z.infer<typeof historyEntrySchema>;

export const historyQuery = pageQuery.extend({
  action: z.enum(HISTORY_ACTIONS).optional(),
  category: z
    .enum(['project', 'member', 'profile', 'station', 'revision', 'comment', 'thread', 'edition', 'file'])
    .optional()
    .describe('The part of the action before the dot'),
  actorId: id.optional(),
  subjectId: id.optional(),
  since: z.iso.datetime({ offset: true }).optional(),
  until: z.iso.datetime({ offset: true }).optional(),
});

/**
 * The JSON in each server-sent message. `ready` opens every stream, also after a reconnection: reload then,
 * since nothing is replayed. `subjectId` is as in the history, and null where several stations changed.
 */
export type LiveEvent =
  | { type: 'ready' }
  | {
      type: 'change';
      projectId: string;
      action: HistoryAction;
      subjectId: string | null;
      actorId: string | null;
    }
  | ({ type: 'job'; projectId: string; jobId: string } & Pick<Job, 'status' | 'progress'>);
