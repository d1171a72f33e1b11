import type { Routes } from '@angular/router';
import { StationsPage } from './list/stations-page';

export const STATIONS_ROUTES: Routes = [
  { path: 'stations', pathMatch: 'full', component: StationsPage },
  { path: 'stations/run', loadComponent: () => import('./run/run-page').then((file) => file.RunPage) },
  {
    path: 'stations/:stationId',
    loadChildren: () => import('./editor/editor.routes').then((file) => file.EDITOR_ROUTES),
  },
  { path: 'study', loadComponent: () => import('./study/study-page').then((file) => file.StudyPage) },
];
