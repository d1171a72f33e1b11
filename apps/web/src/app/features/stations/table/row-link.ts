import { Directive, ElementRef, inject } from '@angular/core';
import { Router } from '@angular/router';

/** Follows an `href` within the app. `routerLink` parses and follows the route for each, which adds up in a long table. */
@Directive({
  selector: 'a[appRowLink]',
  host: { '(click)': 'follow($event)' },
})
export class RowLink {
  private readonly link = inject<ElementRef<HTMLAnchorElement>>(ElementRef).nativeElement;
  private readonly router = inject(Router);

  protected follow(event: MouseEvent): void {
    // These open another tab or window.
    if (event.button !== 0 || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    void this.router.navigateByUrl(this.link.pathname);
  }
}
