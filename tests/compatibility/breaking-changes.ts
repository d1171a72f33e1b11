type Direction = 'request' | 'response';

const LOWER_BOUNDS = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems'];
const UPPER_BOUNDS = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems'];

const missingFrom = (list: unknown[] = [], wanted: unknown[] = []) =>
  wanted.filter((item) => !list.includes(item));

function resolve(document: any, node: any): any {
  const target = (reference: string) =>
    reference
      .split('/')
      .slice(1)
      .reduce((parent, key) => parent[key], document);
  return node.$ref ? resolve(document, target(node.$ref)) : node;
}

/** The plain forms that a schema allows, each of one type. */
function variantsOf(document: any, node: any): any[] {
  const schema = resolve(document, node);
  const options = schema.anyOf ?? schema.oneOf;
  if (options) return options.flatMap((option: any) => variantsOf(document, option));
  const values = 'const' in schema ? [schema.const] : schema.enum;
  return [schema.type].flat().map((type) => ({ ...schema, type, enum: values }));
}

/** What a request must now meet, and did not have to before. */
function tightenings(before: any, after: any) {
  return [
    ...missingFrom(before.required, after.required).map((name) => `${name} is now required`),
    ...LOWER_BOUNDS.filter((key) => after[key] > (before[key] ?? -Infinity)).map((key) => `${key} rose`),
    ...UPPER_BOUNDS.filter((key) => after[key] < (before[key] ?? Infinity)).map((key) => `${key} fell`),
    ...['pattern', 'format']
      .filter((key) => after[key] && after[key] !== before[key])
      .map((key) => `${key} changed`),
    ...(after.enum && !before.enum ? ['it now takes only some values'] : []),
    ...('default' in before && JSON.stringify(before.default) !== JSON.stringify(after.default)
      ? ['the default changed']
      : []),
  ];
}

/** What a client written for the `old` OpenAPI document would trip over in the `current` one. */
export function breakingChanges(old: any, current: any): string[] {
  function inVariant(before: any, after: any, way: Direction, place: string, above: unknown[]): string[] {
    const fits =
      after.type === before.type ||
      (way === 'request' && (!after.type || (before.type === 'integer' && after.type === 'number')));
    if (!fits) return [`${place}: is no longer ${before.type}`];
    const own = [
      ...(after.enum
        ? missingFrom(after.enum, before.enum).map((value) => `the value ${value} is gone`)
        : []),
      ...(way === 'request'
        ? tightenings(before, after)
        : missingFrom(after.required, before.required)
            .filter((name) => after.properties?.[name as string])
            .map((name) => `${name} may now be absent`)),
    ];
    const inner = (key: string) =>
      typeof before[key] === 'object' && typeof after[key] === 'object'
        ? inSchema(before[key], after[key], way, `${place}[]`, above)
        : [];
    return [
      ...own.map((change) => `${place}: ${change}`),
      ...Object.entries(before.properties ?? {}).flatMap(([name, schema]) =>
        inSchema(schema, after.properties?.[name], way, `${place}.${name}`, above),
      ),
      ...inner('items'),
      ...inner('additionalProperties'),
    ];
  }

  function inSchema(before: any, after: any, way: Direction, place: string, above: unknown[] = []): string[] {
    if (!after) return [`${place}: is gone`];
    if (above.includes(before)) return [];
    const [was, is] = [variantsOf(old, before), variantsOf(current, after)];
    const types = was.map(({ type }) => type);
    const newTypes =
      way === 'response' && !types.includes(undefined)
        ? missingFrom(
            types,
            is.map(({ type }) => type),
          )
        : [];
    // Each old form is held against the new form that is closest to it.
    const closest = (variant: any) => {
      const alike = is.filter(({ type }) => type === variant.type);
      return (alike.length > 0 ? alike : is)
        .map((other) => inVariant(variant, other, way, place, [...above, before]))
        .sort((a, b) => a.length - b.length)[0]!;
    };
    return [...newTypes.map((type) => `${place}: may now be ${type}`), ...was.flatMap(closest)];
  }

  const inContent = (before: any, after: any, way: Direction, place: string) =>
    Object.entries<any>(before?.content ?? {}).flatMap(([type, { schema }]) =>
      inSchema(schema, after?.content?.[type]?.schema, way, place),
    );

  /** Parameters, as one object. */
  const parametersOf = ({ parameters = [] }: any) => ({
    type: 'object',
    properties: Object.fromEntries(parameters.map(({ name, schema }: any) => [name, schema])),
    required: parameters.filter(({ required }: any) => required).map(({ name }: any) => name),
  });

  function inOperation(before: any, after: any): string[] {
    const name = before.operationId;
    if (after?.operationId !== name) return [`${name}: is gone`];
    const body = (operation: any) => operation.requestBody?.content['application/json']?.schema;
    const needsBody =
      !before.requestBody &&
      after.requestBody &&
      (!body(after) || resolve(current, body(after)).required?.length);
    return [
      ...(before['x-access'] === after['x-access'] ? [] : [`${name}: its access changed`]),
      ...(needsBody ? [`${name}: now needs a body`] : []),
      ...inSchema(parametersOf(before), parametersOf(after), 'request', `${name} parameters`),
      ...inContent(before.requestBody, after.requestBody, 'request', `${name} body`),
      ...Object.entries<any>(before.responses).flatMap(([status, response]) =>
        after.responses[status]
          ? inContent(
              resolve(old, response),
              resolve(current, after.responses[status]),
              'response',
              status === 'default' ? 'error' : `${name} response`,
            )
          : [`${name}: no longer answers ${status}`],
      ),
    ];
  }

  const changes = Object.entries<any>(old.paths).flatMap(([path, methods]) =>
    Object.entries(methods).flatMap(([method, operation]) =>
      inOperation(operation, current.paths[path]?.[method]),
    ),
  );
  return [...new Set(changes)];
}
