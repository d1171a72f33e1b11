import { inject } from '@angular/core';
import { type Params, Router } from '@angular/router';

/** Gives a function that writes a page's filters into its URL; they come back as the page's inputs. */
export function queryWriter(): (changes: Params) => void {
  const router = inject(Router);
  return (changes) => {
    const entries = Object.entries<unknown>(changes).map(([key, value]) => [key, value || null] as const);
    void router.navigate([], {
      queryParams: Object.fromEntries(entries),
      queryParamsHandling: 'merge',
      replaceUrl: true,
    });
  };
}
