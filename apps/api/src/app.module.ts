import { type DynamicModule, Module } from '@nestjs/common';
import { APP_FILTER, APP_GUARD } from '@nestjs/core';
import { Database } from '@shijiryoku/database';
import type { Settings } from '@shijiryoku/runtime';
import { AccessGuard } from './access/access.guard';
import { LinksController } from './accounts/links.controller';
import { MeController } from './accounts/me.controller';
import { PasswordChecker } from './accounts/password-checker';
import { SessionController } from './accounts/session.controller';
import { Sessions } from './accounts/sessions';
import { EditionsController } from './archive/editions.controller';
import { FilesController } from './archive/files.controller';
import { VerifyController } from './archive/verify.controller';
import { ThreadsController } from './comments/threads.controller';
import { EventHub } from './events/event-hub';
import { EventsController } from './events/events.controller';
import { ExportController } from './exchange/export.controller';
import { ProjectFileController } from './exchange/project-file.controller';
import { StationImportController } from './exchange/station-import.controller';
import { HistoryController } from './history/history.controller';
import { ErrorFilter } from './http/error.filter';
import { Site } from './http/site';
import { JobsController } from './jobs/jobs.controller';
import { PrintController } from './jobs/print.controller';
import { InvitationsController } from './people/invitations.controller';
import { TeamsController } from './people/teams.controller';
import { UsersController } from './people/users.controller';
import { ProfilesController } from './profiles/profiles.controller';
import { MembersController } from './projects/members.controller';
import { OverviewController } from './projects/overview.controller';
import { ProjectsController } from './projects/projects.controller';
import { DecisionsController } from './review/decisions.controller';
import { InboxController } from './review/inbox.controller';
import { RevisionsController } from './review/revisions.controller';
import { SampleController } from './sample/sample.controller';
import { StationsController } from './stations/stations.controller';
import { SystemController } from './system/system.controller';

@Module({
  controllers: [
    SystemController,
    SessionController,
    LinksController,
    MeController,
    UsersController,
    InvitationsController,
    TeamsController,
    ProjectsController,
    SampleController,
    OverviewController,
    MembersController,
    HistoryController,
    EventsController,
    ProfilesController,
    StationsController,
    RevisionsController,
    DecisionsController,
    InboxController,
    ThreadsController,
    PrintController,
    JobsController,
    EditionsController,
    FilesController,
    VerifyController,
    ExportController,
    ProjectFileController,
    StationImportController,
  ],
  providers: [
    EventHub,
    PasswordChecker,
    Sessions,
    { provide: APP_GUARD, useClass: AccessGuard },
    { provide: APP_FILTER, useClass: ErrorFilter },
  ],
})
export class AppModule {
  static with(settings: Settings, database: Database): DynamicModule {
    return {
      module: AppModule,
      providers: [
        { provide: Database, useValue: database },
        { provide: Site, useValue: new Site(settings.publicUrl) },
      ],
    };
  }
}
