import { inject } from '@angular/core';
import { type CanActivateFn, Router } from '@angular/router';
import { Session } from './session';

export const signedIn: CanActivateFn = async (_, { url }) => {
  const [session, router] = [inject(Session), inject(Router)];
  await session.load();
  if (session.user() ?? session.failure()) return true;
  return router.createUrlTree(['/sign-in'], { queryParams: url === '/projects' ? {} : { next: url } });
};

export const signedOut: CanActivateFn = async () => {
  const [session, router] = [inject(Session), inject(Router)];
  await session.load();
  return session.user() ? router.parseUrl('/') : true;
};
