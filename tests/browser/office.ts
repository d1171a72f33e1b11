import type { ProfileInput, StationInput } from '@shijiryoku/geotech';
import {
  type ApiClient,
  createAdministrator,
  type Product,
  type SignedIn,
  startBrowser,
  startProduct,
  type TestBrowser,
  type Visitor,
} from '../support';
import { screenOf } from './screen';

export const WALL_GROUND: ProfileInput = {
  waterDepth: null,
  layers: [
    { name: 'As1', soil: 'sand', thickness: 2.7, unitWeight: 17, frictionAngle: 25, cohesion: 0 },
    { name: 'As2', soil: 'sand', thickness: 10, unitWeight: 17, frictionAngle: 27, cohesion: 0 },
  ],
};

export const WALL: StationInput = {
  kind: 'replacement',
  method: 'road-bridge-2012',
  footing: { shape: 'strip', width: 3.1, embedment: 1.5 },
  loadCases: [{ type: 'normal', vertical: 320.78, horizontal: 87.28, eccentricity: 0.46 }],
  replacement: {
    unitWeight: 20,
    frictionAngle: 40,
    cohesion: 0,
    spreadAngle: 30,
    thickness: 1.5,
    search: { from: 0.5, step: 0.1, to: 5 },
  },
};

/** One running product and browser for a test file. A test fails if one of its pages threw, broke the CSP or asked another host. */
export function useOffice() {
  let product: Product;
  let browser: TestBrowser;
  let admin: SignedIn;
  const visitors: Visitor[] = [];

  beforeAll(async () => {
    [product, browser] = await Promise.all([startProduct(), startBrowser()]);
    admin = await createAdministrator(product);
  });
  afterEach(async () => {
    const ended = visitors.splice(0);
    await Promise.all(ended.map(({ page }) => page.browserContext().close()));
    expect(ended.flatMap(({ problems }) => problems)).toEqual([]);
  });
  afterAll(() => Promise.all([browser?.close(), product?.stop()]));

  return {
    get product() {
      return product;
    },
    get admin() {
      return admin;
    },
    async open(path: string, { as = admin as ApiClient, language = 'en' } = {}) {
      const visitor = await browser.visitor({ as, language });
      visitors.push(visitor);
      visitor.page.on('request', (request) => {
        const isOwn = request.url().startsWith(`${product.url}/`) || /^(data|blob):/.test(request.url());
        if (!isOwn) visitor.problems.push(`Loaded from outside: ${request.url()}`);
      });
      visitor.page.on('dialog', (dialog) => void dialog.accept());
      await visitor.page.goto(product.url + path);
      return { ...visitor, ...screenOf(visitor) };
    },
    /** A new project with one soil profile and one station on it. */
    async station(input = WALL, ground = WALL_GROUND) {
      const { id: projectId } = await admin.call('createProject', { body: { name: 'Road works' } });
      const { id: profileId } = await admin.call('createProfile', {
        projectId,
        body: { name: 'Bor.1', input: ground },
      });
      const { id: stationId } = await admin.call('createStation', {
        projectId,
        body: { name: 'Wall', profileId, input },
      });
      const stored = () => admin.call('getStation', { projectId, stationId });
      const project = `/projects/${projectId}`;
      return {
        projectId,
        profileId,
        stationId,
        project,
        editor: `${project}/stations/${stationId}`,
        profileEditor: `${project}/profiles/${profileId}`,
        stored,
      };
    },
  };
}
