import type { Routes } from '@angular/router';
import type { SettingsPage } from './settings/settings-page';

export const PROJECT_ROUTES: Routes = [
  { path: 'history', loadComponent: () => import('./history/history-page').then((file) => file.HistoryPage) },
  { path: 'members', loadComponent: () => import('./members/members-page').then((file) => file.MembersPage) },
  {
    path: 'settings',
    loadComponent: () => import('./settings/settings-page').then((file) => file.SettingsPage),
    canDeactivate: [(page: SettingsPage) => page.mayLeave()],
  },
];
