import { Controller } from '@nestjs/common';
import type { Page, Station, StationRow } from '@shijiryoku/contracts';
import type { CalculationResult } from '@shijiryoku/geotech';
import { ReadsAhead } from '../access/read-ahead';
import type { JsonText } from '../http/packed-answers';
import { type Call, Handles } from '../http/route';
import { stationToSave } from './quick-save';
import { stationIn } from './station-view';
import { StationsService } from './stations.service';

@Controller()
export class StationsController {
  constructor(private readonly stations: StationsService) {}

  @Handles('listStations')
  listStations(call: Call<'listStations'>): Promise<JsonText<Page<StationRow>>> {
    return this.stations.list(call);
  }

  @Handles('listStationDrafts')
  listStationDrafts(call: Call<'listStationDrafts'>): Promise<JsonText<Page<Station>>> {
    return this.stations.listDrafts(call);
  }

  @Handles('getStation')
  @ReadsAhead(stationIn)
  getStation(call: Call<'getStation'>): JsonText<Station> {
    return this.stations.get(call);
  }

  @Handles('getStationResult')
  getStationResult(call: Call<'getStationResult'>): Promise<CalculationResult> {
    return this.stations.result(call);
  }

  @Handles('createStation')
  createStation(call: Call<'createStation'>): Promise<Station> {
    return this.stations.create(call);
  }

  @Handles('createStations')
  createStations(call: Call<'createStations'>): Promise<{ items: StationRow[] }> {
    return this.stations.createSeveral(call);
  }

  @Handles('updateStation')
  @ReadsAhead(stationToSave)
  updateStation(call: Call<'updateStation'>): Promise<Station | JsonText<Station>> {
    return this.stations.update(call);
  }

  @Handles('archiveStation')
  archiveStation(call: Call<'archiveStation'>): Promise<Station> {
    return this.stations.setArchived(call, true);
  }

  @Handles('restoreStation')
  restoreStation(call: Call<'restoreStation'>): Promise<Station> {
    return this.stations.setArchived(call, false);
  }

  @Handles('changeStations')
  changeStations(call: Call<'changeStations'>): Promise<{ items: StationRow[] }> {
    return this.stations.changeSeveral(call);
  }
}
