import { SetMetadata } from '@nestjs/common';
import type { Prisma } from '@shijiryoku/database';

export const READ_AHEAD = 'shijiryoku:read-ahead';

/** From the path's ids, a query for at most one value. It must keep to the path's project. */
export type ReadAhead = (params: Record<string, string>) => Prisma.Sql;

/** Spares a busy route a round trip: the access check runs the query with its own, and the call holds the answer. */
export const ReadsAhead = (read: ReadAhead): MethodDecorator => SetMetadata(READ_AHEAD, read);
