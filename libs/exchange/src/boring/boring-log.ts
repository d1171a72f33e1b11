import type { Problem } from '../files/problem';

export const BORING_LOG_FORMAT_VERSION = 1;

export interface LogLayer {
  bottomDepth: number;
  name: string;
  symbol: string;
}

export interface PenetrationTest {
  /** Where the count starts, m. */
  depth: number;
  blows: number;
  penetrationCm: number;
  /** Blows per 30 cm; null for a refusal (貫入不能), which has no penetration. */
  nValue: number | null;
}

export interface WaterReading {
  /** Below the collar, m; null where the entry is no reading. */
  depth: number | null;
  /** As written in the file. */
  text: string;
  date: string;
}

/** What is kept of a ボーリング交換用データ file. Depths are in metres along the hole. */
export interface BoringLog {
  formatVersion: typeof BORING_LOG_FORMAT_VERSION;
  name: string;
  dtdVersion: string;
  /** Of the collar. */
  elevation: number | null;
  /** Degrees from the vertical. */
  inclination: number;
  layers: LogLayer[];
  spt: PenetrationTest[];
  waterReadings: WaterReading[];
  /** The proposed water depth. */
  waterDepth: number | null;
  notices: Pick<Problem, 'code' | 'message' | 'messageJa'>[];
}
