import type { ProfileInput, StationInput } from '@shijiryoku/geotech';
import { newProject, type Office, sand, wall } from '../api/office';
import { addStations } from '../support';

export interface Workload {
  label: string;
  station: StationInput;
  /** Each number gives slightly different soil. */
  profile(variant: number): ProfileInput;
}

export const WALL: Workload = {
  label: 'wall',
  station: wall(),
  profile: (variant) => sand(27 + variant / 10),
};

/** 8 layers, 2 load cases and 50 search steps. The loads are such that only the last steps pass. */
export const LARGE: Workload = {
  label: 'large station',
  station: {
    ...wall(),
    loadCases: [
      { type: 'normal', vertical: 520, horizontal: 150, eccentricity: 0.4 },
      { type: 'seismic', vertical: 500, horizontal: 220, eccentricity: 0.7 },
    ],
    replacement: { ...wall(5.4).replacement, search: { from: 0.5, step: 0.1, to: 5.4 } },
  },
  profile: (variant) => ({
    waterDepth: 3,
    layers: Array.from({ length: 8 }, (_, index) => ({
      name: `As${index + 1}`,
      soil: 'sand',
      thickness: index < 7 ? 1 : 30,
      unitWeight: 17,
      saturatedUnitWeight: 19,
      frictionAngle: (index < 7 ? 20 + index / 2 : 30) + variant / 10,
      cohesion: 0,
    })),
  }),
};

export async function projectOf(office: Office, count: number, workload = WALL) {
  const project = await newProject(office);
  await project.saveProfile({ input: workload.profile(0) });
  const first = await project.station({ input: workload.station });
  expect(first.errors).toEqual([]);
  await addStations(office.product.sql, first.id, count - 1);
  await office.product.sql('ANALYZE');
  return { ...project, stationId: first.id };
}
