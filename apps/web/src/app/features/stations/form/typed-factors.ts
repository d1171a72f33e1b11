import { Component, computed, signal } from '@angular/core';
import { FACTOR_NAMES, fixed, TYPED_CHECKS, type TypedCheck } from '@shijiryoku/geotech';
import { TranslatePipe } from '../../../core/i18n';
import { TypedInput } from '../../../ui/fields/typed-input';
import { FormSection } from './form-section';

@Component({
  selector: 'app-typed-factors',
  imports: [TranslatePipe, TypedInput],
  template: `
    @if (checks().length > 0) {
      <details #fold [open]="isOpen()" (toggle)="isOpen.set(fold.open)">
        <summary>
          {{ t.typedFactors }}
          @if (count() > 0) {
            <span class="tag warning">{{ t.changed(count()) }}</span>
          }
        </summary>
        <p class="hint">{{ t.typedHint }}</p>
        @for (load of shownCases(); track $index; let row = $index) {
          <table class="input-table">
            <thead>
              <tr>
                <th scope="col">{{ load.name || t.loadCase(row + 1) }}</th>
                @for (factor of factors; track factor) {
                  <th scope="col">{{ labels[factor] | tr }}</th>
                }
              </tr>
            </thead>
            <tbody>
              @for (check of checks(); track check) {
                <tr>
                  <th scope="row">{{ source.worded(labels[check]) | tr }}</th>
                  @for (factor of factors; track factor) {
                    <td>
                      <input
                        appInput="number"
                        [path]="'input.loadCases.' + row + '.factors.' + check + '.' + factor"
                        [placeholder]="computedFactor(row, check, factor)"
                        [aria-label]="
                          t.loadCase(row + 1) +
                          ' ' +
                          (source.worded(labels[check]) | tr) +
                          ' ' +
                          (labels[factor] | tr)
                        "
                      />
                    </td>
                  }
                </tr>
              }
            </tbody>
          </table>
        }
      </details>
    }
  `,
  styles: `
    th:first-child {
      width: 36%;
      text-align: left;
    }
  `,
})
export class TypedFactors extends FormSection {
  protected readonly factors = FACTOR_NAMES;
  protected readonly count = computed(() => TYPED_CHECKS.flatMap((check) => this.typed(check)).length);
  protected readonly isOpen = signal(this.count() > 0);
  /** Folded and empty, its many boxes are not drawn, or each keystroke elsewhere would refresh them. */
  protected readonly shownCases = computed(() =>
    this.isOpen() || this.count() > 0 ? this.input().loadCases : [],
  );
  protected readonly checks = computed(() =>
    TYPED_CHECKS.filter(
      (check) => this.kind().typedChecks(this.input()).includes(check) || this.typed(check).length > 0,
    ),
  );

  protected computedFactor(row: number, check: TypedCheck, factor: (typeof FACTOR_NAMES)[number]): string {
    const value = this.source.evaluation().result?.loadCases[row]?.[check]?.factors[factor];
    return value === undefined ? '' : fixed(value, 2);
  }

  private typed(check: TypedCheck): unknown[] {
    return (this.input().loadCases ?? []).flatMap(({ factors }) => Object.values(factors?.[check] ?? {}));
  }
}
