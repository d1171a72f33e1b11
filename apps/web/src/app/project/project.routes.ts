import type { Routes } from '@angular/router';
import { ProjectLayout } from './project-layout';

export const PROJECT_ROUTES: Routes = [
  {
    path: '',
    component: ProjectLayout,
    children: [
      { path: '', pathMatch: 'full', redirectTo: 'stations' },
      {
        path: 'stations',
        pathMatch: 'full',
        loadComponent: () => import('../stations/stations-page').then((file) => file.StationsPage),
      },
      {
        path: 'stations/:stationId',
        loadChildren: () => import('../station-editor/station.routes').then((file) => file.STATION_ROUTES),
      },
      {
        path: 'profiles',
        loadComponent: () => import('../profiles/profiles-page').then((file) => file.ProfilesPage),
      },
      {
        path: 'profiles/:profileId',
        loadComponent: () => import('../profiles/profile-page').then((file) => file.ProfilePage),
      },
      { path: 'study', loadComponent: () => import('../study/study-page').then((file) => file.StudyPage) },
      {
        path: 'revisions',
        loadComponent: () => import('../review/revisions-page').then((file) => file.RevisionsPage),
      },
      {
        path: 'revisions/:revisionId',
        loadComponent: () => import('../review/page/revision-page').then((file) => file.RevisionPage),
      },
      {
        path: 'archive',
        loadComponent: () => import('../archive/archive-page').then((file) => file.ArchivePage),
      },
      {
        path: 'history',
        loadComponent: () => import('../history/history-page').then((file) => file.HistoryPage),
      },
      {
        path: 'members',
        loadComponent: () => import('../members/members-page').then((file) => file.MembersPage),
      },
      {
        path: 'settings',
        loadComponent: () => import('../settings/settings-page').then((file) => file.SettingsPage),
      },
    ],
  },
];
