import type { Routes } from '@angular/router';
import { ProjectListPage } from './list/project-list-page';

export const PROJECT_LIST_ROUTES: Routes = [
  { path: 'projects', pathMatch: 'full', component: ProjectListPage },
];
