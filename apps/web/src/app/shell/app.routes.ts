import type { Routes } from '@angular/router';
import { signedIn } from '../core/guards';
import { SIGN_IN_ROUTES } from '../features/account/sign-in.routes';
import { NotFoundPage } from './not-found-page';

export const APP_ROUTES: Routes = [
  ...SIGN_IN_ROUTES,
  {
    path: '',
    canActivateChild: [signedIn],
    loadChildren: () => import('./signed-in.routes').then((file) => file.SIGNED_IN_PAGES),
  },
  { path: '**', component: NotFoundPage },
];
