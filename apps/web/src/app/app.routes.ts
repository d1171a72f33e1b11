import type { Routes } from '@angular/router';
import { signedIn, signedOut } from './core/guards';

export const APP_ROUTES: Routes = [
  {
    path: 'sign-in',
    canActivate: [signedOut],
    loadComponent: () => import('./sign-in/sign-in-page').then((file) => file.SignInPage),
  },
  ...['setup', 'invite', 'reset'].map((path) => ({
    path,
    loadComponent: () => import('./sign-in/link-page').then((file) => file.LinkPage),
  })),
  {
    path: '',
    canActivateChild: [signedIn],
    children: [
      { path: '', pathMatch: 'full', redirectTo: 'projects' },
      {
        path: 'projects',
        pathMatch: 'full',
        loadComponent: () => import('./projects/project-list-page').then((file) => file.ProjectListPage),
      },
      { path: 'inbox', loadComponent: () => import('./inbox/inbox-page').then((file) => file.InboxPage) },
      { path: 'verify', loadComponent: () => import('./verify/verify-page').then((file) => file.VerifyPage) },
      {
        path: 'account',
        loadComponent: () => import('./account/account-page').then((file) => file.AccountPage),
      },
      { path: 'admin', loadChildren: () => import('./admin/admin.routes').then((file) => file.ADMIN_ROUTES) },
      {
        path: 'projects/:projectId',
        loadChildren: () => import('./project/project.routes').then((file) => file.PROJECT_ROUTES),
      },
    ],
  },
  { path: '**', loadComponent: () => import('./shell/not-found-page').then((file) => file.NotFoundPage) },
];
