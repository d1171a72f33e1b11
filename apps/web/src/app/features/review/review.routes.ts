import type { Routes } from '@angular/router';

export const REVIEW_ROUTES: Routes = [
  {
    path: 'revisions',
    loadComponent: () => import('./revisions/revisions-page').then((file) => file.RevisionsPage),
  },
  {
    path: 'revisions/:revisionId',
    loadComponent: () => import('./page/revision-page').then((file) => file.RevisionPage),
  },
];
