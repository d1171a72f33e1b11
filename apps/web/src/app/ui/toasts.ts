import { inject, Injectable, Injector } from '@angular/core';
import { fetchedLater } from '../core/fetched-later';
import { COMMON } from './common.texts';

@Injectable({ providedIn: 'root' })
export class Toasts {
  private readonly injector = inject(Injector);
  private readonly script = fetchedLater(() => import('@angular/material/snack-bar'));

  /** A passing confirmation. Errors belong on the page, in `app-error`. */
  show(text: string, action?: { label: string; run: () => unknown }): void {
    void this.script().then(({ MatSnackBar }) => {
      const toast = this.injector
        .get(MatSnackBar)
        .open(text, action?.label ?? COMMON.close, { duration: 8000 });
      toast.onAction().subscribe(() => void action?.run());
    });
  }
}
