import type { IconName } from './icons';

export interface MenuItem {
  label: string;
  id?: string;
  icon?: IconName;
  disabled?: boolean;
  /** The address of a file to download. */
  download?: string;
  run?: () => unknown;
}
