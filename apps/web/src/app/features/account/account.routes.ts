import type { Routes } from '@angular/router';

export const ACCOUNT_ROUTES: Routes = [
  { path: 'account', loadComponent: () => import('./self/account-page').then((file) => file.AccountPage) },
  { path: 'admin', loadChildren: () => import('./admin/admin.routes').then((file) => file.ADMIN_ROUTES) },
];
