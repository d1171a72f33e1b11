import { Directive, inject, input, signal, ViewContainerRef } from '@angular/core';
import { fetchedLater } from '../core/fetched-later';
import type { MenuItem } from './menu-item';

const script = fetchedLater(() => import('./open-menu'));

/** Opens a menu. Unlike `matMenuTriggerFor` it costs nothing before that, for the top bar and the station table. */
@Directive({
  selector: 'button[appMenu]',
  host: { 'aria-haspopup': 'menu', '[attr.aria-expanded]': 'isOpen()', '(click)': 'open()' },
})
export class MenuButton {
  /** Read while the menu is open, so the items follow the signals that it reads. */
  readonly appMenu = input.required<() => MenuItem[]>();
  protected readonly isOpen = signal(false);
  private readonly place = inject(ViewContainerRef);

  protected async open(): Promise<void> {
    if (this.isOpen()) return;
    this.isOpen.set(true);
    try {
      await (await script()).openMenu(this.place, this.appMenu());
    } finally {
      this.isOpen.set(false);
    }
  }
}
