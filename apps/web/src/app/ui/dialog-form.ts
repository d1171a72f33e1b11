export interface DialogField<Key extends string> {
  key: Key;
  label: string;
  value?: string;
  placeholder?: string;
  required?: boolean;
  multiline?: boolean;
  /** Makes the field a choice among these. */
  options?: { id: string; name: string }[];
}

export interface DialogForm<Key extends string = string> {
  title: string;
  text?: string;
  /** What must not be missed, a banner each. Empty ones are left out. */
  warnings?: (string | false | 0)[];
  /** Without fields, the dialog asks for confirmation. */
  fields?: DialogField<Key>[];
  confirm: string;
  /** If it throws, the dialog stays open with the error and what was typed. */
  submit: (values: Record<Key, string>) => Promise<unknown>;
}
