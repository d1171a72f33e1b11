import type { Routes } from '@angular/router';

export const VERIFY_ROUTES: Routes = [
  { path: 'verify', loadComponent: () => import('./verify/verify-page').then((file) => file.VerifyPage) },
];
