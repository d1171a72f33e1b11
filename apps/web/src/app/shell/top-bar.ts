import { Component, inject } from '@angular/core';
import { Router, RouterLink, RouterLinkActive } from '@angular/router';
import { Action } from '../core/action';
import { language, switchLanguage } from '../core/i18n';
import { Session } from '../core/session';
import { ErrorMessage } from '../ui/error-message';
import { Icon } from '../ui/icon';
import { MenuButton } from '../ui/menu-button';
import type { MenuItem } from '../ui/menu-item';
import { InboxCount } from './inbox-count';
import { SearchBox } from './search-box';
import { SHELL } from './shell.texts';

@Component({
  selector: 'app-top-bar',
  imports: [ErrorMessage, Icon, InboxCount, MenuButton, RouterLink, RouterLinkActive, SearchBox],
  templateUrl: './top-bar.html',
  styleUrl: './top-bar.scss',
})
export class TopBar {
  protected readonly t = SHELL;
  protected readonly session = inject(Session);
  protected readonly language = language;
  protected readonly switchLanguage = switchLanguage;
  protected readonly leaving = new Action();
  private readonly router = inject(Router);

  protected readonly accountItems = (): MenuItem[] => [
    { label: SHELL.account, icon: 'settings', run: () => this.router.navigateByUrl('/account') },
    { label: SHELL.signOut, icon: 'logout', run: () => this.leaving.run(() => this.session.signOut()) },
  ];
}
