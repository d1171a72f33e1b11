import * as z from 'zod';
import { email, userSchema } from './accounts';
import { id, requiredName, shortText, timestamp } from './common';

export const updateUserBody = z
  .strictObject({ name: requiredName, email, administrator: z.boolean(), active: z.boolean() })
  .partial();

export const issuedLinkSchema = z.object({ url: z.string().describe('Shown once'), expiresAt: timestamp });
export type IssuedLink = z.infer<typeof issuedLinkSchema>;

export const invitationSchema = z.object({
  id,
  email: z.string(),
  name: z.string(),
  administrator: z.boolean(),
  createdAt: timestamp,
  expiresAt: timestamp,
});
export type Invitation = z.infer<typeof invitationSchema>;
export const newInvitationSchema = invitationSchema.extend(issuedLinkSchema.shape);
export const createInvitationBody = z.strictObject({
  email,
  name: shortText.default(''),
  administrator: z.boolean().default(false),
});

export const teamSchema = z.object({ id, name: z.string(), users: z.array(userSchema) }).meta({ id: 'Team' });
export type Team = z.infer<typeof teamSchema>;
export const teamBody = z.strictObject({ name: requiredName, userIds: z.array(id).max(1000) });
