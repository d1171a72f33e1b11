import { Component, computed, inject, input } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import {
  adoptSection,
  DIMENSION_RANGES,
  doubtsVerdict,
  FIELD_LABELS,
  fixed,
  printRatio,
  SIZED_DIMENSIONS,
  type SizedSection,
  type SizingBounds,
  WALL_ITEM_RULES,
} from '@shijiryoku/geotech';
import { language, translate } from '../../../../core/i18n';
import { metres } from '../../../../ui/figures';
import { FoldedNotices } from '../../../../ui/folded-notices';
import { Toasts } from '../../../../ui/toasts';
import { StationFields } from '../../draft/station-fields';
import { EDITOR } from '../../editor.texts';
import { STATIONS } from '../../stations.texts';
import { SIZING } from './sizing.texts';

interface Column {
  key: string;
  label: string;
  unit: string;
  text(section: SizedSection): string;
}

/** Sections with their governing check. Adopting one is an ordinary edit. */
@Component({
  selector: 'app-sized-table',
  imports: [FoldedNotices, MatButtonModule],
  templateUrl: './sized-table.html',
  host: { class: 'table-frame' },
  styles: `
    :host {
      display: block;
    }
    .data-table :is(th, td) {
      padding-inline: 8px;
    }
    .data-table tbody td {
      padding-block: 3px;
    }
    thead .unit {
      display: block;
    }
    .data-table .actions {
      text-align: center;
    }
  `,
})
export class SizedTable {
  readonly sections = input.required<SizedSection[]>();
  readonly bounds = input.required<SizingBounds>();
  /** False while the sections belong to an earlier input. */
  readonly isCurrent = input.required<boolean>();
  private readonly toasts = inject(Toasts);
  protected readonly fields = inject(StationFields);
  protected readonly t = SIZING;
  protected readonly editor = EDITOR;
  protected readonly stationTexts = STATIONS;
  protected readonly printRatio = printRatio;
  protected readonly translate = translate;
  /** The other notices are mostly the same for every section, and wait beside the result. */
  protected readonly doubtsVerdict = doubtsVerdict;

  private readonly varied = computed(() => SIZED_DIMENSIONS.filter((name) => name in this.bounds()));

  protected readonly columns = computed((): Column[] => {
    const [first] = this.sections();
    const hasFill = first?.thickness !== null;
    const quantity = (key: 'concrete' | 'replacement'): Column => ({
      key,
      label: translate(this.fields.worded(WALL_ITEM_RULES[key].label)),
      unit: 'm³/m',
      text: ({ quantities }) => fixed(quantities[key], 2),
    });
    const money = new Intl.NumberFormat(language(), { maximumFractionDigits: 0 });
    const columns: (Column | false)[] = [
      ...this.varied().map((key): Column => ({
        key,
        label: translate(FIELD_LABELS[key]),
        unit: DIMENSION_RANGES[key].unit || '1 : n',
        text: ({ section }) => metres(section[key] ?? 0),
      })),
      { key: 'width', label: 'B', unit: 'm', text: ({ width }) => metres(width) },
      hasFill && { key: 'thickness', label: 'Z', unit: 'm', text: ({ thickness }) => metres(thickness) },
      quantity('concrete'),
      hasFill && quantity('replacement'),
      first?.cost !== null && {
        key: 'cost',
        label: SIZING.cost,
        unit: '/m',
        text: ({ cost }) => money.format(cost ?? 0),
      },
    ];
    return columns.filter((column) => column !== false);
  });

  protected isInUse({ section, thickness }: SizedSection): boolean {
    const { wall, replacement } = this.fields.document().input;
    return (
      this.varied().every((name) => (wall?.section?.[name] ?? 0) === (section[name] ?? 0)) &&
      (thickness === null || replacement?.thickness === thickness)
    );
  }

  protected adopt(sized: SizedSection): void {
    this.fields.closeStep();
    this.fields.set('input', adoptSection(this.fields.document().input, sized));
    this.toasts.show(SIZING.adopted);
  }
}
