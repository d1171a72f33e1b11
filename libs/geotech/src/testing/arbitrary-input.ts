import fc from 'fast-check';

const decimal = (min: number, max: number, scale = 100) =>
  fc.integer({ min: Math.round(min * scale), max: Math.round(max * scale) }).map((value) => value / scale);
const optional = <T>(arbitrary: fc.Arbitrary<T>) => fc.option(arbitrary, { nil: undefined });

const layer = fc.record({
  soil: fc.constantFrom('fill', 'clay', 'sand', 'gravel', 'rock'),
  thickness: decimal(0.1, 4),
  unitWeight: decimal(13, 22, 10),
  saturatedUnitWeight: optional(decimal(15, 23, 10)),
  frictionAngle: fc.oneof(fc.constant(0), decimal(0, 50, 10), decimal(20, 45, 1)),
  cohesion: fc.oneof(fc.constant(0), decimal(0, 150, 10)),
  nValue: decimal(0, 60, 1),
  skinFriction: decimal(0, 100, 1),
});

const ground = fc
  .tuple(fc.array(layer, { maxLength: 5 }), layer, fc.option(decimal(0, 8, 10), { freq: 3 }))
  .map(([upper, last, waterDepth]) => ({ waterDepth, layers: [...upper, { ...last, thickness: 30 }] }));

const options = fc.record({
  baseInclination: fc.constantFrom('spread-width', 'none', 'unit-width'),
  embedmentEffect: optional(
    fc.record({ from: decimal(0, 2, 10), untreated: fc.boolean(), replaced: fc.boolean() }),
  ),
  notificationFactors: fc.constantFrom('table', 'formula'),
  negativeEccentricity: fc.constantFrom('absolute', 'cap-at-width'),
  overburdenFactor: fc.constantFrom('per-layer', 'tip'),
  rounding: fc.constantFrom<any>('full', undefined, { factors: 1, corrections: 2, lengths: 2 }),
});

const loads = fc.array(
  fc.record({
    type: fc.constantFrom('normal', 'seismic', 'flood'),
    vertical: decimal(20, 900),
    tilt: decimal(-0.2, 0.7),
    offset: decimal(-0.3, 0.4),
    byMoment: fc.boolean(),
    safetyFactor: optional(decimal(1.2, 3, 10)),
  }),
  { minLength: 1, maxLength: 3 },
);

const round = (value: number) => Math.round(value * 100) / 100;

export const anyFooting: fc.Arbitrary<any> = fc
  .record({
    method: fc.constantFrom('road-bridge-2012', 'notification-1113', 'terzaghi'),
    shape: fc.constantFrom('strip', 'rectangle', 'square', 'circle'),
    width: decimal(0.6, 8),
    embedment: decimal(0, 4, 10),
    backfill: optional(fc.record({ unitWeight: decimal(15, 24, 10) })),
    local: fc.boolean(),
    ground,
    options,
    loads,
  })
  .map(({ method, shape, width, embedment, backfill, local, ground, options, loads }) => ({
    kind: 'footing',
    method,
    footing: {
      shape,
      width,
      embedment,
      backfill,
      length: shape === 'rectangle' ? round(width * 1.7) : undefined,
    },
    ground,
    options: { ...options, shear: local && method === 'terzaghi' ? 'local' : 'general' },
    loadCases: loads.map(({ tilt, offset, byMoment, ...load }) => ({
      ...load,
      horizontal: method === 'terzaghi' ? 0 : round(load.vertical * tilt),
      ...(byMoment
        ? { moment: round(load.vertical * width * (0.5 - offset)) }
        : { eccentricity: round(width * offset) }),
    })),
  }));

export const anyReplacement: fc.Arbitrary<any> = fc
  .tuple(
    anyFooting,
    fc.record({
      unitWeight: decimal(17, 22, 10),
      frictionAngle: optional(decimal(30, 45, 1)),
      cohesion: fc.constant(0),
      spreadAngle: decimal(0, 45, 1),
      thickness: fc.option(decimal(0, 5, 10), { nil: undefined, freq: 2 }),
      search: fc.record({
        from: decimal(0, 1, 10),
        step: fc.constantFrom(0.1, 0.25, 0.5),
        to: decimal(2, 6, 1),
      }),
    }),
  )
  .map(([footing, replacement]) => ({ ...footing, kind: 'replacement', replacement }));

export const anyPile: fc.Arbitrary<any> = fc.record({
  kind: fc.constant('pile'),
  method: fc.constantFrom('terzaghi', 'meyerhof'),
  pile: fc.record({ diameter: decimal(0.2, 1.5), length: decimal(1, 20, 10) }),
  loadCases: loads.map((cases) => cases.map(({ type, vertical }) => ({ type, vertical }))),
  ground,
  options,
});

export const anyInput = fc.oneof(anyReplacement, anyReplacement, anyFooting, anyPile);
