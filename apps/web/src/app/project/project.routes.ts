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
    ],
  },
];
