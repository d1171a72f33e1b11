import type { Access } from '../access';
import { API_PREFIX } from '../constants';

export type HttpMethod = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';

export interface Route<Path extends string = string> {
  method: HttpMethod;
  /** Below /api/v1. Every `:parameter` is a UUID. */
  path: Path;
  access: Access;
}

export function route<const Path extends string>(
  method: HttpMethod,
  path: Path,
  access: Access,
): Route<Path> {
  return { method, path, access };
}

type ParameterNames<Path> = Path extends `${string}:${infer Rest}`
  ? Rest extends `${infer Name}/${infer Tail}`
    ? Name | ParameterNames<Tail>
    : Rest
  : never;

export type PathParams<Path> = Record<ParameterNames<Path>, string>;

export function parameterNames(path: string): string[] {
  return path.match(/(?<=:)\w+/g) ?? [];
}

type QueryValue = string | number | boolean | null | undefined;

/** The address of a route on its own origin. Empty query values are left out. */
export function urlOf<Path extends string>(
  { path }: Route<Path>,
  params: PathParams<Path>,
  query: object = {},
): string {
  const values: Record<string, string | undefined> = params;
  const filled = path.replace(/:(\w+)/g, (_, name: string) => encodeURIComponent(values[name] ?? ''));
  const search = new URLSearchParams();
  for (const [key, value] of Object.entries(query) as [string, QueryValue][]) {
    if (value !== undefined && value !== null && value !== '') search.set(key, String(value));
  }
  return API_PREFIX + filled + (search.size > 0 ? `?${search.toString()}` : '');
}
