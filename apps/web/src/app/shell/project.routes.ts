import type { Routes } from '@angular/router';
import { ARCHIVE_ROUTES } from '../features/archive/archive.routes';
import { GROUND_ROUTES } from '../features/ground/ground.routes';
import { PROJECT_ROUTES } from '../features/projects/projects.routes';
import { REVIEW_ROUTES } from '../features/review/review.routes';
import { STATIONS_ROUTES } from '../features/stations/stations.routes';
import { ProjectLayout } from './project-layout';

/** One script holds the layout, the station table and all that a project's other pages share with them. */
export const PROJECT_PAGES: Routes = [
  {
    path: '',
    component: ProjectLayout,
    children: [
      { path: '', pathMatch: 'full', redirectTo: 'stations' },
      ...STATIONS_ROUTES,
      ...GROUND_ROUTES,
      ...REVIEW_ROUTES,
      ...ARCHIVE_ROUTES,
      ...PROJECT_ROUTES,
    ],
  },
];
