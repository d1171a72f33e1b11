import { inject } from '@angular/core';
import { NavigationEnd, Router } from '@angular/router';
import { API_LIMITS } from '@shijiryoku/contracts/plain';
import { delay, filter, take } from 'rxjs';
import { LiveEvents } from '../core/live-events';
import { dropAnswersAhead, requestAhead } from '../core/request';

const SETTLED_MS = 1000;

/** Opened by its address, the station table asks for its data while its scripts load, and not after them. */
export function startAhead(): void {
  const projectId = /^\/projects\/([\da-f-]{36})(\/stations)?$/.exec(location.pathname)?.[1];
  if (!projectId) return;
  requestAhead('getSession');
  requestAhead('getProject', { projectId });
  requestAhead('listStationDrafts', {
    projectId,
    query: { limit: API_LIMITS.pageSize, offset: 0, archived: false },
  });
  // Someone may save before the page listens, so it reloads on connecting: once, and after it has been drawn.
  const connect = inject(LiveEvents).hold();
  inject(Router)
    .events.pipe(
      filter((event) => event instanceof NavigationEnd),
      take(1),
      delay(SETTLED_MS),
    )
    .subscribe(() => {
      dropAnswersAhead();
      connect();
    });
}
