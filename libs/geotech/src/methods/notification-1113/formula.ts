import { NEGLIGIBLE_ANGLE } from '../../math/angles';
import type { Arithmetic, Operations, StepDetails } from '../../steps/arithmetic';
import {
  type Capacity,
  type Conditions,
  countedNq,
  type FactorsIn,
  shapeFactors,
  type ShapeTable,
} from '../bearing-formula';
import { FROM_TABLE, lookUp } from '../factor-table';
import { FACTOR } from '../quantities';
import type { NOTIFICATION_OPTIONS } from './options';
import { NOTIFICATION } from './quantities';

export const COUNTED_FRICTION_ANGLE = 40;

const SHAPES: ShapeTable = {
  strip: { alpha: 1, beta: 0.5 },
  square: { alpha: 1.2, beta: 0.3 },
  circle: { alpha: 1.2, beta: 0.3 },
  rectangle: { alphaSlope: 0.2, betaSlope: 0.2 },
};

const ANGLES = [0, 5, 10, 15, 20, 25, 28, 32, 36, 40];
const NC = [5.1, 6.5, 8.3, 11.0, 14.8, 20.7, 25.8, 35.5, 50.6, 75.3];
const NGAMMA = [0, 0.1, 0.4, 1.1, 2.9, 6.8, 11.2, 22.0, 44.4, 93.7];
const NQ = [1.0, 1.6, 2.5, 3.9, 6.4, 10.7, 14.7, 23.2, 37.8, 64.2];

const NO_FRICTION: StepDetails = { note: { ja: 'φ = 0 のため', en: 'since φ = 0' } };

function tableFactors<T>(m: Operations<T>, phi: T): FactorsIn<T> {
  return {
    Nc: lookUp(m, ANGLES, NC, phi),
    Nq: lookUp(m, ANGLES, NQ, phi),
    Ngamma: lookUp(m, ANGLES, NGAMMA, phi),
  };
}

/** Nc and Nγ repeat Nq's expression, so that neither comes from its rounded value. */
function formulaFactors<T>(m: Operations<T>, phi: T): FactorsIn<T> {
  if (m.numberOf(phi) < NEGLIGIBLE_ANGLE)
    return { Nc: m.add(m.pi(), 2), Nq: m.constant(1), Ngamma: m.constant(0) };
  const Nq = m.mul(m.exp(m.mul(m.pi(), m.tan(phi))), m.pow(m.tan(m.add(m.degrees(45), m.over(phi, 2))), 2));
  return { Nc: m.div(m.sub(Nq, 1), m.tan(phi)), Nq, Ngamma: m.mul(m.sub(Nq, 1), m.tan(m.mul(1.4, phi))) };
}

/** 国交省告示第1113号: qu = ic·α·c·Nc + iγ·β·γ1·B·Nγ + iq·q·Nq. */
export function notificationCapacity<T>(
  m: Arithmetic<T>,
  conditions: Conditions<T, typeof NOTIFICATION_OPTIONS>,
): Capacity<T> {
  const { width, cohesion, overburden, unitWeight, frictionAngle, inclination, typed, settings } = conditions;
  const phi =
    m.numberOf(frictionAngle) > COUNTED_FRICTION_ANGLE
      ? m.derive(NOTIFICATION.cappedFrictionAngle, m.min(frictionAngle, m.degrees(COUNTED_FRICTION_ANGLE)))
      : frictionAngle;
  const byTable = settings.notificationFactors === 'table';
  const computed = byTable ? tableFactors(m, phi) : formulaFactors(m, phi);
  const details = byTable ? FROM_TABLE : undefined;
  const Nc = m.factor(FACTOR.Nc, computed.Nc, typed.Nc, details);
  const Ngamma = m.factor(FACTOR.Ngamma, computed.Ngamma, typed.Ngamma, details);
  const Nq = m.factor(FACTOR.Nq, computed.Nq, typed.Nq, details);
  const { alpha, beta } = shapeFactors(m, SHAPES, conditions);

  const theta = m.derive(FACTOR.inclinationAngle, m.min(m.atan(inclination), phi));
  const tilt = m.pow(m.sub(1, m.div(theta, m.degrees(90))), 2);
  const ic = m.derive(NOTIFICATION.ic, tilt);
  const igamma =
    m.numberOf(phi) < NEGLIGIBLE_ANGLE
      ? m.derive(NOTIFICATION.igamma, m.constant(0), NO_FRICTION)
      : m.derive(NOTIFICATION.igamma, m.pow(m.sub(1, m.div(theta, phi)), 2));
  const iq = m.derive(NOTIFICATION.iq, tilt);

  const terms = {
    cohesion: m.product(ic, alpha, cohesion, Nc),
    selfWeight: m.product(igamma, beta, unitWeight, width, Ngamma),
    overburden: m.product(iq, overburden, countedNq(m, Nq, conditions)),
  };
  return {
    sum: m.add(m.add(terms.cohesion, terms.selfWeight), terms.overburden),
    terms,
    factors: { Nc, Nq, Ngamma },
    corrections: { Nc: ic, Nq: iq, Ngamma: igamma },
  };
}
