import type { Routes } from '@angular/router';

export const ARCHIVE_ROUTES: Routes = [
  { path: 'archive', loadComponent: () => import('./files/archive-page').then((file) => file.ArchivePage) },
];
