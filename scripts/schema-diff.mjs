// Compares prisma/migrations with prisma/schema.prisma on a throw-away PostgreSQL, never on real data.
//   drift      fails if they differ
//   new NAME   writes the difference as a new migration
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PrismaPg } from '@prisma/adapter-pg';
import { bindMigrationAwareSqlAdapterFactory, ColumnTypeEnum } from '@prisma/driver-adapter-utils';
import { SchemaEngine } from '@prisma/schema-engine-wasm';
import { importSource } from './import-source.mjs';

const MIGRATIONS = 'prisma/migrations';
const CHAR = 18;
// The adapter cannot read the catalogue types "char" and name, nor their arrays, so they pass as text.
const AS_TEXT = { [CHAR]: 25, 19: 25, 1002: 1009, 1003: 1009 };

function readingCatalogues(adapter) {
  const queryRaw = adapter.queryRaw;
  adapter.queryRaw = async (query) => {
    const raw = await adapter.performIO(query);
    const fields = raw.fields.map((field) => ({
      ...field,
      dataTypeID: AS_TEXT[field.dataTypeID] ?? field.dataTypeID,
    }));
    const result = await queryRaw.call({ performIO: async () => ({ ...raw, fields }) }, query);
    const typeOf = (type, index) => (raw.fields[index].dataTypeID === CHAR ? ColumnTypeEnum.Character : type);
    return { ...result, columnTypes: result.columnTypes.map(typeOf) };
  };
  return adapter;
}

async function missingSql(url) {
  const content = fs.readFileSync('prisma/schema.prisma', 'utf8');
  const files = [{ path: 'schema.prisma', content }];
  const factory = new PrismaPg({ connectionString: url });
  const adapter = readingCatalogues(await factory.connect());
  factory.connect = async () => adapter;
  const engine = await SchemaEngine.new(
    { datamodels: [['schema.prisma', content]] },
    () => {},
    bindMigrationAwareSqlAdapterFactory(factory),
  );
  const { exitCode, stdout } = await engine.diff({
    from: { tag: 'schemaDatasource', files, configDir: '.' },
    to: { tag: 'schemaDatamodel', files },
    script: true,
    exitCode: true,
    filters: { externalTables: [], externalEnums: [] },
  });
  await adapter.dispose();
  return exitCode === 0 ? '' : stdout;
}

const [command, name = ''] = process.argv.slice(2);
if (command !== 'drift' && !(command === 'new' && /^\w+$/.test(name))) {
  console.error('Use `npm run db:drift`, or `npm run db:migration -- name_of_the_change`.');
  process.exit(2);
}

const { startEmbeddedPostgres } = await importSource('libs/database/src/embedded/embedded-postgres.ts');
const { migrate } = await importSource('libs/database/src/migrate.ts');
const folder = fs.mkdtempSync(join(tmpdir(), 'shijiryoku-schema-'));
const server = await startEmbeddedPostgres(folder);
try {
  await migrate(server.url, MIGRATIONS);
  const sql = await missingSql(server.url);
  if (sql === '') {
    console.log('The migrations match the schema.');
  } else if (command === 'drift') {
    console.error(`The migrations lack this; run \`npm run db:migration -- NAME\`.\n\n${sql}`);
    process.exitCode = 1;
  } else {
    // A clock that runs behind must not put the new migration before an existing one.
    const stamps = fs.readdirSync(MIGRATIONS).map((entry) => (parseInt(entry, 10) || 0) + 1);
    const stamp = Math.max(Number(new Date().toISOString().replace(/\D/g, '').slice(0, 14)), ...stamps);
    const path = join(MIGRATIONS, `${stamp}_${name}`);
    fs.mkdirSync(path);
    fs.writeFileSync(join(path, 'migration.sql'), sql);
    console.log(`Wrote ${path}.`);
  }
} finally {
  await server.stop();
  fs.rmSync(folder, { recursive: true, force: true });
}
