import {
  createParamDecorator,
  type ExecutionContext,
  HttpCode,
  RequestMapping,
  RequestMethod,
  SetMetadata,
} from '@nestjs/common';
import {
  API_PREFIX,
  type ParsedBody,
  type ParsedQuery,
  ROUTE_SCHEMAS,
  type RouteName,
  type RouteParams,
  type RouteResponse,
  ROUTES,
  type RouteSchema,
  successStatus,
} from '@shijiryoku/contracts';
import type { Request, Response } from 'express';
import { type Grant, grantOf } from './grant';
import { readJsonBody } from './json-body';
import type { JsonText } from './packed-answers';
import { validate } from './validation';

export const ROUTE_NAME = 'shijiryoku:route';

/** A request that has passed the access check and its schemas. */
export interface Call<Name extends RouteName> extends Grant {
  params: RouteParams<Name>;
  query: ParsedQuery<Name>;
  body: ParsedBody<Name>;
}

/** For a controller that reads an upload or sets a cookie; a service takes the plain `Call`. */
export interface HttpCall<Name extends RouteName> extends Call<Name> {
  request: Request;
  response: Response;
}

/** A route without a JSON answer sends a file, a stream or nothing. */
type Answer<Name extends RouteName> =
  RouteResponse<Name> extends undefined ? unknown : RouteResponse<Name> | JsonText<RouteResponse<Name>>;
type Handler<Name extends RouteName> = (call: HttpCall<Name>) => Answer<Name> | Promise<Answer<Name>>;

// Runs after the guard, so a body is read only for a caller who may send it.
const callParameter = createParamDecorator(
  async (name: RouteName, context: ExecutionContext): Promise<unknown> => {
    const request = context.switchToHttp().getRequest<Request>();
    const response = context.switchToHttp().getResponse<Response>();
    const schema: RouteSchema = ROUTE_SCHEMAS[name];
    const params = Object.fromEntries(
      Object.entries(request.params).map(([key, id]) => [key, String(id).toLowerCase()]),
    );
    const query = schema.query && validate(schema.query, request.query);
    const body = schema.body && validate(schema.body, await readJsonBody(request, response));
    return Object.assign(grantOf(request), { params, query, body, request, response });
  },
);

/** Makes a method the handler of a route in the table, and checks its types against the route's schemas. */
export function Handles<Name extends RouteName>(
  name: Name,
): <Method extends Handler<Name>>(
  target: object,
  key: string,
  descriptor: TypedPropertyDescriptor<Method>,
) => void {
  const { method, path } = ROUTES[name];
  return (target, key, descriptor) => {
    RequestMapping({ method: RequestMethod[method], path: API_PREFIX + path })(target, key, descriptor);
    HttpCode(successStatus(name))(target, key, descriptor);
    SetMetadata(ROUTE_NAME, name)(target, key, descriptor);
    callParameter(name)(target, key, 0);
  };
}
