import { Injectable } from '@nestjs/common';
import type { Page, ParsedBody, Station, StationRow } from '@shijiryoku/contracts';
import { Database, type ProjectRecord } from '@shijiryoku/database';
import type { CalculationResult } from '@shijiryoku/geotech';
import { inProject, type Work } from '../access/work';
import { found } from '../http/api-error';
import { JsonText } from '../http/packed-answers';
import type { Call } from '../http/route';
import { fromJson } from '../shared/json';
import { changeStations, setArchived } from './change-stations';
import { lockStation, lockVersions } from './lock-stations';
import { quickSave } from './quick-save';
import { evaluateStored } from './recompute';
import { BLANK_STATION, createStations, type StationFields, updateStations } from './save-stations';
import { stationPage } from './station-query';
import { loadStation, STATION_ROW, STATION_WHOLE } from './station-view';

async function rowsOf({ tx }: Work, ids: string[]): Promise<{ items: StationRow[] }> {
  const items = await tx.$queryRaw<StationRow[]>`
    SELECT ${STATION_ROW} FROM stations station WHERE id = ANY(${ids}::uuid[]) ORDER BY "chainageKey", sequence`;
  return { items };
}

function newStation({ defaultInput }: ProjectRecord, given: ParsedBody<'createStation'>): StationFields {
  return { ...BLANK_STATION, input: fromJson(defaultInput), ...given };
}

@Injectable()
export class StationsService {
  constructor(private readonly database: Database) {}

  list({ project, query }: Call<'listStations'>): Promise<JsonText<Page<StationRow>>> {
    return stationPage(this.database, project.id, query, STATION_ROW);
  }

  listDrafts({ project, query }: Call<'listStationDrafts'>): Promise<JsonText<Page<Station>>> {
    return stationPage(this.database, project.id, query, STATION_WHOLE);
  }

  get({ readAhead }: Call<'getStation'>): JsonText<Station> {
    return new JsonText(found(readAhead as string | null));
  }

  async result({ project, params }: Call<'getStationResult'>): Promise<CalculationResult> {
    return (await evaluateStored(this.database.prisma, project.id, params.stationId)).evaluation.result;
  }

  create(call: Call<'createStation'>): Promise<Station> {
    return inProject(this.database, call, 'shared', async (work) => {
      const [id] = await createStations(work, [newStation(call.project, call.body)]);
      return loadStation(work.tx, work.projectId, found(id));
    });
  }

  createSeveral(call: Call<'createStations'>): Promise<{ items: StationRow[] }> {
    const stations = call.body.stations.map((given) => newStation(call.project, given));
    return inProject(this.database, call, 'shared', async (work) =>
      rowsOf(work, await createStations(work, stations)),
    );
  }

  async update(call: Call<'updateStation'>): Promise<Station | JsonText<Station>> {
    const saved = await quickSave(this.database, call);
    if (saved) return saved;
    const { version, ...changed } = call.body;
    return this.change(call, async (work, id) =>
      updateStations(work, await lockVersions(work, [{ id, version }]), (fields) => ({
        ...fields,
        ...changed,
      })),
    );
  }

  setArchived(call: Call<'archiveStation'>, archived: boolean): Promise<Station> {
    return this.change(call, async (work, id) => setArchived(work, [await lockStation(work, id)], archived));
  }

  changeSeveral(call: Call<'changeStations'>): Promise<{ items: StationRow[] }> {
    return inProject(this.database, call, 'shared', async (work) =>
      rowsOf(work, await changeStations(work, call.body)),
    );
  }

  private change(
    call: Call<'updateStation'> | Call<'archiveStation'>,
    run: (work: Work, id: string) => Promise<void>,
  ): Promise<Station> {
    return inProject(this.database, call, 'shared', async (work) => {
      await run(work, call.params.stationId);
      return loadStation(work.tx, work.projectId, call.params.stationId);
    });
  }
}
