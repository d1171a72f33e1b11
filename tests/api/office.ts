import type { RevisionRow, Role, Station } from '@shijiryoku/contracts';
import type { ProfileInput, StationInput } from '@shijiryoku/geotech';
import {
  type ApiClient,
  createAdministrator,
  invite,
  type Product,
  type SignedIn,
  startProduct,
} from '../support';

export const sand = (frictionAngle = 27): ProfileInput => ({
  waterDepth: null,
  layers: [
    { name: '上部', soil: 'sand', thickness: 2.7, unitWeight: 17, frictionAngle: 25, cohesion: 0 },
    { name: '下部', soil: 'sand', thickness: 10, unitWeight: 17, frictionAngle, cohesion: 0 },
  ],
});

/** OK on `sand()` with the adopted 1.5 m; NG with 0.5 m. */
export const wall = (thickness = 1.5, vertical = 320.78): StationInput => ({
  kind: 'replacement',
  method: 'road-bridge-2012',
  footing: { shape: 'strip', width: 3.1, embedment: 1.5 },
  loadCases: [{ type: 'normal', vertical, horizontal: 87.28, eccentricity: 0.46 }],
  replacement: {
    unitWeight: 20,
    frictionAngle: 40,
    cohesion: 0,
    spreadAngle: 30,
    thickness,
    search: { from: 0.5, step: 0.1, to: 5 },
  },
});

export type Staff = Record<Role | 'administrator' | 'outsider', SignedIn>;
export type Office = Staff & { product: Product };

const NAMES = {
  owner: '所長',
  designer: '設計者',
  reviewer: '照査者',
  approver: '承認者',
  viewer: '閲覧者',
  outsider: '部外者',
};

/** Makes the administrator and a person for each role. */
export async function staffOffice(server: Pick<Product, 'url' | 'setupUrl'>) {
  const administrator = await createAdministrator(server);
  const people = await Promise.all(
    Object.entries(NAMES).map(async ([role, name]) => [role, await invite(administrator, name)]),
  );
  return { administrator, ...Object.fromEntries(people) } as Staff;
}

export async function openOffice(env?: Record<string, string>): Promise<Office> {
  const product = await startProduct(env);
  return { product, ...(await staffOffice(product)) };
}

/** One running product, with a person for each role, for all the tests of a file. */
export function useOffice() {
  const office = {} as Office;
  beforeAll(async () => void Object.assign(office, await openOffice()));
  afterAll(async () => {
    await office.product.stop();
    // Whatever the tests did, the server had nothing to complain of.
    expect(office.product.server.stderr).toBe('');
  });
  return office;
}

export const at = ({ projectId, id }: RevisionRow) => ({ projectId, revisionId: id });
export const seen = (...stations: Pick<Station, 'id' | 'version'>[]) =>
  stations.map(({ id, version }) => ({ id, version }));

/** A project in which each person holds just the role that they are named for. */
export async function newProject(office: Staff, settings: object = {}) {
  const { owner, designer, reviewer, approver } = office;
  const projectId = (await owner.call('createProject', { body: { name: '県道改良', ...settings } })).id;
  for (const role of ['designer', 'reviewer', 'approver', 'viewer', 'owner'] as const) {
    await owner.call('setMember', { projectId, body: { userId: office[role].user.id, roles: [role] } });
  }
  const profileId = (
    await designer.call('createProfile', { projectId, body: { name: '砂地盤', input: sand() } })
  ).id;
  const project = {
    projectId,
    profileId,
    station: (fields: object = {}) =>
      designer.call('createStation', {
        projectId,
        body: { name: '擁壁A', profileId, input: wall(), ...fields },
      }),
    reload: ({ id }: { id: string }) => designer.call('getStation', { projectId, stationId: id }),
    edit: ({ id, version }: Station, fields: object, by: ApiClient = designer) =>
      by.call('updateStation', { projectId, stationId: id, body: { version, ...fields } }),
    async saveProfile(fields: object, by: ApiClient = designer) {
      const { version } = await by.call('getProfile', { projectId, profileId });
      return by.call('updateProfile', { projectId, profileId, body: { version, ...fields } });
    },
    async submit(station?: Station, by: ApiClient = designer) {
      const stations = seen(station ?? (await project.station()));
      return (await by.call('submitStations', { projectId, body: { stations } })).items[0]!;
    },
    reviewed: async (station?: Station) => reviewer.call('reviewRevision', at(await project.submit(station))),
    approved: async (station?: Station) =>
      approver.call('approveRevision', at(await project.reviewed(station))),
  };
  return project;
}
