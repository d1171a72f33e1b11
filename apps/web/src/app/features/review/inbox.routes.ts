import type { Routes } from '@angular/router';

export const INBOX_ROUTES: Routes = [
  { path: 'inbox', loadComponent: () => import('./inbox/inbox-page').then((file) => file.InboxPage) },
];
