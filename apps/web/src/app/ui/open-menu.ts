import {
  afterNextRender,
  Component,
  computed,
  input,
  inputBinding,
  output,
  outputBinding,
  viewChild,
  type ViewContainerRef,
} from '@angular/core';
import { MatMenuModule, MatMenuTrigger } from '@angular/material/menu';
import { Icon } from './icon';
import type { MenuItem } from './menu-item';

/** An open menu. Its trigger is an unseen box over the button, which Material places it by. */
@Component({
  selector: 'app-open-menu',
  imports: [Icon, MatMenuModule],
  template: `
    <span
      aria-hidden="true"
      [style]="box()"
      [matMenuTriggerFor]="menu"
      [matMenuTriggerRestoreFocus]="false"
      (menuClosed)="closed.emit()"
    ></span>
    <mat-menu #menu>
      @for (item of items(); track item.id ?? $index) {
        @if (item.download) {
          <a mat-menu-item download [attr.id]="item.id" [disabled]="item.disabled" [href]="item.download">{{
            item.label
          }}</a>
        } @else {
          <button mat-menu-item [attr.id]="item.id" [disabled]="item.disabled" (click)="item.run?.()">
            @if (item.icon) {
              <app-icon [name]="item.icon" />
            }
            {{ item.label }}
          </button>
        }
      }
    </mat-menu>
  `,
  styles: `
    :host {
      display: contents;
    }
    span {
      position: fixed;
      pointer-events: none;
    }
  `,
})
export class OpenMenu {
  readonly items = input.required<MenuItem[]>();
  readonly box = input.required<Record<string, string>>();
  readonly closed = output();
  private readonly trigger = viewChild.required(MatMenuTrigger);

  constructor() {
    afterNextRender(() => this.trigger().openMenu());
  }
}

/** Opens a menu at the button that `place` belongs to. Resolves when it has closed, with the focus back there. */
export function openMenu(place: ViewContainerRef, items: () => MenuItem[]): Promise<void> {
  const button = place.element.nativeElement as HTMLElement;
  const { left, top, width, height } = button.getBoundingClientRect();
  const box = { left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` };
  return new Promise((resolve) => {
    const close = (): void => {
      button.focus();
      resolve();
    };
    // The last menu stays until now, so that it could fade out.
    place.clear();
    place.createComponent(OpenMenu, {
      bindings: [
        inputBinding('items', computed(items)),
        inputBinding('box', () => box),
        outputBinding('closed', close),
      ],
    });
  });
}
