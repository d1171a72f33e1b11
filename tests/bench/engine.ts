import type { ProfileInput, StationInput } from '@shijiryoku/geotech';
import { CALLS, ms, type Row, timesPerCall } from './measure';
import { geotech } from './subject';
import { LARGE, WALL } from './workloads';

/** Both commits run in this process: two would sit on different cores, whose speeds can differ by half. */
export async function engine(otherCheckout?: string): Promise<Row[]> {
  const engines = [await geotech(), ...(otherCheckout ? [await geotech(otherCheckout)] : [])];
  const measure = async (station: StationInput, profiles: ProfileInput[]) => {
    const [value, other] = await timesPerCall(
      engines.map(
        ({ evaluateStation }) =>
          (index) =>
            evaluateStation(station, profiles[index]!),
      ),
    );
    return { value: value!, other, unit: 'ms' };
  };
  const [large, small] = [LARGE, WALL].map(({ profile }) =>
    Array.from({ length: CALLS }, (_, index) => profile(index / CALLS)),
  );
  const cohesive = large!.map((profile) => ({
    ...profile,
    layers: profile.layers!.map((layer) => ({ ...layer, cohesion: 5 })),
  }));
  const searching = (to: number) => ({
    ...LARGE.station,
    replacement: { ...LARGE.station.replacement, search: { from: 0.5, step: 0.1, to } },
  });
  const [fifty, one] = [searching(5.4), searching(0.5)];
  expect(engines[0]!.evaluateStation(fifty, large![0]!).result?.search?.steps).toHaveLength(50);
  return [
    {
      what: 'one station: 8 layers, 2 load cases, 50 search steps, bearing only',
      ...(await measure(fifty, large!)),
      target: 1,
      baseline: `1 search step: ${ms((await measure(one, large!)).value)}`,
    },
    { what: 'the same with cohesion in every layer', ...(await measure(fifty, cohesive)), targetRatio: 0.6 },
    { what: 'a wall: 2 layers, 1 load case, 46 search steps', ...(await measure(WALL.station, small!)) },
  ];
}
