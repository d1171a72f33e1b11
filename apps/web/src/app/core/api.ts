import { inject, Injectable } from '@angular/core';
import type { Page, RouteResponse } from '@shijiryoku/contracts';
import { API_LIMITS, type RouteName } from '@shijiryoku/contracts/plain';
import { ApiError } from './api-error';
import { request, type RequestArguments } from './request';
import { Session } from './session';

@Injectable({ providedIn: 'root' })
export class Api {
  private readonly session = inject(Session);

  /**
   * Calls a route by name: `call('updateStation', { projectId, stationId, body })`. Throws an ApiError.
   * If the session has expired, the call waits until the person has signed in again, so no form is lost.
   */
  async call<Name extends RouteName>(
    name: Name,
    ...parts: RequestArguments<Name>
  ): Promise<RouteResponse<Name>> {
    for (;;) {
      try {
        return await request(name, ...parts);
      } catch (error) {
        if (!(error instanceof ApiError && error.code === 'not-signed-in' && this.session.user()))
          throw error;
        await this.session.renew();
      }
    }
  }
}

/** Every item of a paged list. */
export async function allPages<T>(
  pageAt: (page: { limit: number; offset: number }) => Promise<Page<T>>,
): Promise<T[]> {
  const items: T[] = [];
  for (;;) {
    const page = await pageAt({ limit: API_LIMITS.pageSize, offset: items.length });
    items.push(...page.items);
    if (items.length >= page.total || page.items.length === 0) return items;
  }
}
