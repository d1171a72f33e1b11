import type * as z from 'zod';
import { ACCOUNT_SCHEMAS } from './account-schemas';
import { DESIGN_SCHEMAS } from './design-schemas';
import { EXCHANGE_SCHEMAS } from './exchange-schemas';
import { REVIEW_SCHEMAS } from './review-schemas';
import type { RouteSchema } from './route-schema';
import type { RouteName } from './table';

export const ROUTE_SCHEMAS = {
  ...ACCOUNT_SCHEMAS,
  ...DESIGN_SCHEMAS,
  ...REVIEW_SCHEMAS,
  ...EXCHANGE_SCHEMAS,
} as const satisfies Record<RouteName, RouteSchema>;

type Part<Name extends RouteName, Key extends string> =
  (typeof ROUTE_SCHEMAS)[Name] extends Record<Key, infer Schema> ? Schema : undefined;
type Sent<Schema> = Schema extends z.ZodType ? z.input<Schema> : undefined;
type Parsed<Schema> = Schema extends z.ZodType ? z.output<Schema> : undefined;

/** What a client sends and gets; `undefined` where the route has none. */
export type RouteQuery<Name extends RouteName> = Sent<Part<Name, 'query'>>;
export type RouteBody<Name extends RouteName> = Sent<Part<Name, 'body'>>;
export type RouteResponse<Name extends RouteName> = Parsed<Part<Name, 'response'>>;

/** What a handler gets, with the defaults filled in. */
export type ParsedQuery<Name extends RouteName> = Parsed<Part<Name, 'query'>>;
export type ParsedBody<Name extends RouteName> = Parsed<Part<Name, 'body'>>;

export function successStatus(name: RouteName): number {
  const { status, response, produces }: RouteSchema = ROUTE_SCHEMAS[name];
  return status ?? (response || produces ? 200 : 204);
}
