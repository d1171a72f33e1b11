import type { RowCounts } from '@shijiryoku/database';

const NAMED_TABLES = {
  users: 'account',
  projects: 'project',
  stations: 'station',
  revisions: 'revision',
  archived_files: 'archived PDF',
};

export function contentsOf(counts: RowCounts): string {
  return Object.entries(NAMED_TABLES)
    .map(([table, noun]) => `${counts[table] ?? 0} ${noun}${counts[table] === 1 ? '' : 's'}`)
    .join(', ');
}
