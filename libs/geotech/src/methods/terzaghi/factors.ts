import { NEGLIGIBLE_ANGLE } from '../../math/angles';
import type { Arithmetic, Operations, StepDetails } from '../../steps/arithmetic';
import type { Factors, FactorsIn } from '../bearing-formula';
import { FROM_TABLE, lookUp } from '../factor-table';
import { FACTOR } from '../quantities';
import { TERZAGHI } from './quantities';

export const LARGEST_FRICTION_ANGLE = 50;

/** The factors as modified for practice: local shear up to 28°, general shear from 40°. */
const ANGLES = [0, 5, 10, 15, 20, 25, 28, 32, 36, 40, 45, 50];
const TABLE: Record<keyof Factors, number[]> = {
  Nc: [5.3, 5.3, 5.3, 6.5, 7.9, 9.9, 11.4, 20.9, 42.2, 95.7, 172.3, 347.1],
  Ngamma: [0, 0, 0, 1.2, 2.0, 3.3, 4.4, 10.6, 30.5, 114.0, 325.8, 1073.4],
  Nq: [1.0, 1.4, 1.9, 2.7, 3.9, 5.6, 7.1, 14.1, 31.6, 81.2, 173.3, 414.7],
};

const FIVE_DEGREES = [0, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50];
const LOCAL_NGAMMA = [0, 0.2, 0.5, 0.9, 1.7, 3.2, 5.7, 10.1, 18.8, 37.7, 87.1];

const CLASSIC_NGAMMA = [0, 0.14, 0.56, 1.52, 3.64, 8.34, 19.13, 45.41, 115.31, 325.34, 1072.8];

export type FactorSet = 'modified' | 'classic';

/** One factor, and how the sheet says that it was found. Where the tables are steep, a straight line overshoots. */
export function factorOf<T>(
  m: Operations<T>,
  set: FactorSet,
  factor: keyof Factors,
  phi: T,
): [T, StepDetails | undefined] {
  if (set === 'modified') return [lookUp(m, ANGLES, TABLE[factor], phi, 40), FROM_TABLE];
  if (factor === 'Ngamma') return [lookUp(m, FIVE_DEGREES, CLASSIC_NGAMMA, phi, 5), FROM_TABLE];
  return [
    factor === 'Nc' && m.numberOf(phi) < NEGLIGIBLE_ANGLE ? m.constant(5.7) : closedForms(m, phi)[factor],
    undefined,
  ];
}

export function factorsOf<T>(
  m: Arithmetic<T>,
  set: FactorSet,
  phi: T,
  typed: Partial<Factors>,
): FactorsIn<T> {
  const read = (factor: keyof Factors): T => {
    const [expression, details] = factorOf(m, set, factor, phi);
    return m.factor(FACTOR[factor], expression, typed[factor], details);
  };
  return { Nc: read('Nc'), Ngamma: read('Ngamma'), Nq: read('Nq') };
}

/** Terzaghi's closed forms for a rough base. */
function closedForms<T>(m: Operations<T>, phi: T): { Nc: T; Nq: T } {
  if (m.numberOf(phi) < NEGLIGIBLE_ANGLE) return { Nc: m.add(m.mul(1.5, m.pi()), 1), Nq: m.constant(1) };
  const spiral = m.exp(m.product(m.over(m.sub(m.degrees(270), phi), m.degrees(180)), m.pi(), m.tan(phi)));
  const Nq = m.div(spiral, m.mul(2, m.pow(m.cos(m.add(m.degrees(45), m.over(phi, 2))), 2)));
  return { Nc: m.div(m.sub(Nq, 1), m.tan(phi)), Nq };
}

export function localShearFactors<T>(m: Arithmetic<T>, phi: T, typed: Partial<Factors>): FactorsIn<T> {
  const { Nc, Nq } = closedForms(
    m,
    m.derive(TERZAGHI.localFrictionAngle, m.atan(m.mul(m.div(2, 3), m.tan(phi)))),
  );
  return {
    Nc: m.factor(FACTOR.Nc, Nc, typed.Nc),
    Ngamma: m.factor(FACTOR.Ngamma, lookUp(m, FIVE_DEGREES, LOCAL_NGAMMA, phi), typed.Ngamma, FROM_TABLE),
    Nq: m.factor(FACTOR.Nq, Nq, typed.Nq),
  };
}
