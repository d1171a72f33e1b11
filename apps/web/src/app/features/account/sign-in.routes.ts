import type { Routes } from '@angular/router';
import { signedOut } from '../../core/guards';

export const SIGN_IN_ROUTES: Routes = [
  {
    path: 'sign-in',
    canActivate: [signedOut],
    loadComponent: () => import('./sign-in/sign-in-page').then((file) => file.SignInPage),
  },
  ...['setup', 'invite', 'reset'].map((path) => ({
    path,
    loadComponent: () => import('./sign-in/link-page').then((file) => file.LinkPage),
  })),
];
