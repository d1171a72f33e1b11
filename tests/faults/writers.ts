import { setTimeout as sleep } from 'node:timers/promises';
import { newProject, wall } from '../api/office';
import { waitFor } from '../support';
import type { Cluster } from './cluster';

const WRITERS_PER_API = 2;
const MOST_SAVES = 1000;
const PAUSE_MS = 50;

/** People who keep saving through both APIs. `finish` checks that every acknowledged save is in the database. */
export async function startWriters({ apis, office, sql }: Cluster) {
  const { projectId, station } = await newProject(office);
  const acknowledged: string[] = [];
  const unexpected: string[] = [];
  let writing = true;

  async function keepSaving(url: string) {
    const designer = office.designer.through(url);
    const first = await station();
    let { version } = first;
    for (let save = 0; writing && save < MOST_SAVES; save++) {
      const name = `${first.id} ${save}`;
      const answer = await designer
        .send('updateStation', {
          projectId,
          stationId: first.id,
          body: { version, name, input: wall(1.5, 300 + (save % 20)) },
        })
        .then((response) => response.json())
        .catch(() => ({ code: 'unavailable' }));
      if (!answer.code) acknowledged.push(name);
      // A save can commit and lose its answer; the next one is then stale.
      else if (!['unavailable', 'stale-version'].includes(answer.code)) unexpected.push(answer.code);
      version = answer.version ?? answer.current?.version ?? version;
      await sleep(PAUSE_MS);
    }
  }

  const writers = apis.flatMap(({ url }) => Array.from({ length: WRITERS_PER_API }, () => keepSaving(url)));
  async function moreSaves() {
    const goal = acknowledged.length + 20;
    await waitFor('saves to be acknowledged', () => acknowledged.length >= goal);
  }
  await moreSaves();

  return {
    async finish() {
      await moreSaves().finally(() => (writing = false));
      await Promise.all(writers);
      const history = await sql(`SELECT "subjectName" AS name FROM audit_events WHERE "projectId" = $1`, [
        projectId,
      ]);
      const recorded = new Set(history.map(({ name }) => name));
      expect(acknowledged.filter((name) => !recorded.has(name))).toEqual([]);
      // No save is half there: each version has its entry, and the last entry is what the station holds.
      const torn = await sql(
        `SELECT id FROM stations s WHERE "projectId" = $1 AND (version, name) <> (
          SELECT count(*), (array_agg("subjectName" ORDER BY id DESC))[1] FROM audit_events WHERE "subjectId" = s.id)`,
        [projectId],
      );
      expect({ torn, unexpected }).toEqual({ torn: [], unexpected: [] });
    },
  };
}
