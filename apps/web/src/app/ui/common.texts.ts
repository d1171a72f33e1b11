import { localize } from '../core/i18n';

export const COMMON = localize({
  actions: { ja: '操作', en: 'Actions' },
  actionsFor: (name: string) => ({ ja: `${name} の操作`, en: `Actions for ${name}` }),
  cancel: { ja: 'キャンセル', en: 'Cancel' },
  close: { ja: '閉じる', en: 'Close' },
  create: { ja: '作成', en: 'Create' },
  duplicate: { ja: '複製', en: 'Duplicate' },
  copyToProject: { ja: 'ほかの業務へコピー', en: 'Copy to another project' },
  copyOf: (name: string) => ({ ja: `${name} のコピー`, en: `${name} (copy)` }),
  loading: { ja: '読み込み中', en: 'Loading' },
  name: { ja: '名称', en: 'Name' },
  noMatch: { ja: '条件に合うものがありません。', en: 'Nothing matches.' },
  putAway: { ja: '保管する', en: 'Put away' },
  bringBack: { ja: '保管を解除', en: 'Bring back' },
  showPutAway: { ja: '保管済みを表示', en: 'Show those put away' },
  presets: { ja: '一般値から選ぶ', en: 'Typical values' },
  presetsHint: {
    ja: '一般的な目安です。調査・試験の結果で確認してください。',
    en: "Typical values only. Confirm them against the job's own tests.",
  },
  remove: { ja: '削除', en: 'Remove' },
  required: { ja: '入力してください。', en: 'Fill this in.' },
  retry: { ja: '再試行', en: 'Try again' },
  save: { ja: '保存', en: 'Save' },
  search: { ja: '検索', en: 'Search' },
  updated: { ja: '更新日時', en: 'Updated' },
});
