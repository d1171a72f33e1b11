import { Component, computed, input } from '@angular/core';
import { type Calculation, fixed, printRatio } from '@shijiryoku/geotech';
import { metres } from '../../shared/figures';
import { VerdictBadge } from '../../shared/verdict-badge';
import { EDITOR } from '../editor.texts';

interface Figure {
  key:
    | 'requiredThickness'
    | 'thickness'
    | 'constructionWidth'
    | 'requiredEmbedment'
    | 'requiredWidth'
    | 'requiredStrength'
    | 'ultimate'
    | 'worstRatio';
  value: string;
  unit?: string;
}

function figuresOf({ input, result }: Calculation): (Figure | false)[] {
  const length = (key: Figure['key'], value: number | null): Figure =>
    value === null ? { key, value: EDITOR.notFound } : { key, value: metres(value), unit: 'm' };
  const strengths = result.loadCases.flatMap(({ requiredStrength }) => requiredStrength ?? []);
  const solveFor = input.kind === 'footing' && input.solveFor;
  const pile = result.loadCases[0]?.pile ?? false;
  return [
    input.kind === 'replacement' && length('requiredThickness', result.requiredThickness),
    result.thickness !== null && length('thickness', result.thickness),
    Boolean(result.thickness) && length('constructionWidth', result.constructionWidth),
    solveFor === 'embedment' && length('requiredEmbedment', result.requiredEmbedment),
    solveFor === 'width' && length('requiredWidth', result.requiredWidth),
    strengths.length > 0 && {
      key: 'requiredStrength',
      value: fixed(Math.max(...strengths), 2),
      unit: 'kN/m²',
    },
    pile && { key: 'ultimate', value: fixed(pile.ultimate, 2), unit: 'kN' },
    result.governing !== null && { key: 'worstRatio', value: printRatio(result.governing.ratio) },
  ];
}

@Component({
  selector: 'app-key-figures',
  imports: [VerdictBadge],
  template: `
    <dl>
      <div>
        <dt>{{ t.verdict }}</dt>
        <dd id="verdict"><app-verdict [ok]="calculation().result.ok" /></dd>
      </div>
      @for (figure of figures(); track figure.key) {
        <div>
          <dt>{{ t[figure.key] }}</dt>
          <dd [attr.data-figure]="figure.key">
            {{ figure.value }} <span class="unit">{{ figure.unit }}</span>
          </dd>
        </div>
      }
    </dl>
  `,
  styles: `
    dl {
      display: flex;
      flex-wrap: wrap;
      gap: 8px 32px;
      margin: 0;
    }
    dt {
      color: var(--muted);
      font-size: 12px;
    }
    dd {
      margin: 0;
      font-size: 20px;
      font-weight: 700;
    }
  `,
})
export class KeyFigures {
  readonly calculation = input.required<Calculation>();
  protected readonly t = EDITOR;
  protected readonly figures = computed(() =>
    figuresOf(this.calculation()).filter((figure) => figure !== false),
  );
}
