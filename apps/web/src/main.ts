import { bootstrapApplication } from '@angular/platform-browser';
import { hideComposition } from './app/core/typing/composition';
import { moveByKeys } from './app/core/typing/form-keys';
import { selectOnFocus } from './app/core/typing/select-on-focus';
import { APP_CONFIG } from './app/shell/app.config';
import { App } from './app/shell/app';
import './app/shell/small-parts';

// zod would try `new Function`, which the content security policy forbids. Importing it here would load it.
Object.assign(globalThis, { __zod_globalConfig: { jitless: true } });

// First, so that no other listener comes before them.
hideComposition();
selectOnFocus();
moveByKeys();

bootstrapApplication(App, APP_CONFIG).catch(console.error);
