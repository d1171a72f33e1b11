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
    ],
  },
];
