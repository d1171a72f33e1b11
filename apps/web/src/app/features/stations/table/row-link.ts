import { Directive, inject, input } from '@angular/core';
import { Router } from '@angular/router';

/** A link to a path of the app. `routerLink` parses and follows the route for each, which adds up in a long table. */
@Directive({
  selector: 'a[appRowLink]',
  host: { '[href]': 'appRowLink()', '(click)': 'follow($event)' },
})
export class RowLink {
  readonly appRowLink = input.required<string>();
  private readonly router = inject(Router);

  protected follow(event: MouseEvent): void {
    // These open another tab or window.
    if (event.button !== 0 || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    void this.router.navigateByUrl(this.appRowLink());
  }
}
