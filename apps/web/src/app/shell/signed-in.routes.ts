import type { Routes } from '@angular/router';
import { ACCOUNT_ROUTES } from '../features/account/account.routes';
import { VERIFY_ROUTES } from '../features/archive/verify.routes';
import { PROJECT_LIST_ROUTES } from '../features/projects/project-list.routes';
import { INBOX_ROUTES } from '../features/review/inbox.routes';

/** One script holds the list of projects and all that the other pages share with it. */
export const SIGNED_IN_PAGES: Routes = [
  { path: '', pathMatch: 'full', redirectTo: 'projects' },
  ...PROJECT_LIST_ROUTES,
  ...INBOX_ROUTES,
  ...VERIFY_ROUTES,
  ...ACCOUNT_ROUTES,
  {
    path: 'projects/:projectId',
    loadChildren: () => import('./project.routes').then((file) => file.PROJECT_PAGES),
  },
];
