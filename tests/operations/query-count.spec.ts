import { newProject, useOffice } from '../api/office';
import { addStations, withCountedQueries } from '../support';

const office = useOffice();

test('the station table and the saving of a profile take as many queries for 300 stations as for 2', async () => {
  const project = await newProject(office);
  const { projectId } = project;
  const { id } = await project.station();
  await project.approved();
  await withCountedQueries(office.product, async (url, count) => {
    const designer = office.designer.through(url);
    let waterDepth = 20;
    const { input } = await designer.call('getProfile', project);
    const counts = async () => [
      await count(() => designer.call('listStations', { projectId, query: { limit: 1000 } })),
      await count(() => project.saveProfile({ input: { ...input, waterDepth: waterDepth++ } }, designer)),
    ];
    const few = await counts();
    await addStations(office.product.sql, id, 298);
    expect(Math.min(...few)).toBeGreaterThan(1);
    expect(await counts()).toEqual(few);
  });
});
