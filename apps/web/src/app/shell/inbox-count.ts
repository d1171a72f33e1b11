import { Component, inject } from '@angular/core';
import { Api } from '../core/api';
import { onInboxChange } from '../core/inbox-events';
import { Loaded } from '../core/loaded';

/** How many revisions wait for the reader, for the top bar. */
@Component({
  selector: 'app-inbox-count',
  template: `
    @if (inbox.value()?.total; as total) {
      <span class="tag warning">{{ total }}</span>
    }
  `,
  // On the link's corner, so that the links beside it stay where they are when it arrives.
  styles: `
    :host {
      position: absolute;
      z-index: 1;
      top: 0;
      left: calc(100% - 12px);
    }
    .tag {
      padding: 0 4px;
      font-size: 11px;
      line-height: 1.4;
    }
  `,
})
export class InboxCount {
  private readonly api = inject(Api);
  protected readonly inbox = new Loaded(() => this.api.call('listInbox', { query: { limit: 1 } }));

  constructor() {
    onInboxChange(() => this.inbox.reload());
  }
}
