import type { Arithmetic, Operations, StepDetails } from '../../steps/arithmetic';
import { type Capacity, type Conditions, countedNq, shapeFactors, type ShapeTable } from '../bearing-formula';
import { FACTOR } from '../quantities';
import { auxiliaryAngle, factorNc, factorNgamma, hasFrictionSolution, nqFormula } from './factors';
import type { ROAD_BRIDGE_OPTIONS } from './options';
import { ROAD_BRIDGE } from './quantities';

const SHAPES: ShapeTable = {
  strip: { alpha: 1, beta: 1 },
  square: { alpha: 1.3, beta: 0.6 },
  circle: { alpha: 1.3, beta: 0.6 },
  rectangle: { alphaSlope: 0.3, betaSlope: 0.4 },
};

const NO_SOLUTION: StepDetails = { note: { ja: 'φ = 0 または θ > φ のため', en: 'since φ = 0 or θ > φ' } };
const NO_EMBEDMENT_EFFECT: StepDetails = {
  note: { ja: '根入れ効果を見込まない', en: 'no embedment effect' },
};

const stressLimits = (symbol: string): StepDetails => ({
  note: {
    ja: `${symbol}* = ${symbol} / 10 (1 未満は 1、10 を超えれば 10 とする)`,
    en: `${symbol}* = ${symbol} / 10, taken as at least 1 and at most 10`,
  },
});
const SIZE_LIMITS = {
  Sc: stressLimits('c'),
  Sq: stressLimits('q'),
  Sgamma: {
    note: {
      ja: 'B* = 載荷幅 / 1.0 m (1 未満は 1 とする)',
      en: 'B* = loaded width / 1.0 m, taken as at least 1',
    },
  },
};

/** In the standard's notation: a starred ratio, or the limit that it is held to, to the power of −1/3. */
function sizeFactor<T>(m: Operations<T>, symbol: string, ratio: T, most = Infinity): T {
  const held = Math.min(Math.max(m.numberOf(ratio), 1), most);
  return m.pow(
    m.named(symbol, held === m.numberOf(ratio) ? ratio : m.constant(held)),
    m.constant(-1 / 3, '-1/3'),
  );
}

function embedmentFactor<T>(
  m: Arithmetic<T>,
  { settings, replaced, depth, width }: Conditions<T, typeof ROAD_BRIDGE_OPTIONS>,
): T {
  const effect = settings.embedmentEffect;
  if (!effect?.[replaced ? 'replaced' : 'untreated'])
    return m.derive(ROAD_BRIDGE.kappa, m.constant(1), NO_EMBEDMENT_EFFECT);
  const counted = m.derive(
    ROAD_BRIDGE.effectiveEmbedment,
    m.max(m.sub(depth, m.input('D_r', effect.from, 2)), 0),
  );
  return m.derive(ROAD_BRIDGE.kappa, m.add(1, m.mul(0.3, m.div(counted, width))));
}

function frictionFactors<T>(
  m: Arithmetic<T>,
  conditions: Conditions<T, typeof ROAD_BRIDGE_OPTIONS>,
): { Nq: T; Ngamma: T } {
  const { frictionAngle: phi, inclination, typed } = conditions;
  if (!hasFrictionSolution(m.numberOf(phi), m.numberOf(inclination))) {
    return {
      Nq: m.factor(FACTOR.Nq, m.constant(1), typed.Nq, NO_SOLUTION),
      Ngamma: m.factor(FACTOR.Ngamma, m.constant(0), typed.Ngamma, NO_SOLUTION),
    };
  }
  const theta = m.derive(FACTOR.inclinationAngle, m.atan(inclination));
  const sinPhi = m.sin(phi);
  const delta = m.derive(ROAD_BRIDGE.auxiliaryAngle, auxiliaryAngle(m, sinPhi, theta));
  return {
    Nq: m.factor(FACTOR.Nq, nqFormula(m, sinPhi, m.tan(phi), theta, delta), typed.Nq),
    Ngamma: m.factor(FACTOR.Ngamma, m.chart('N_\\gamma', factorNgamma, phi, inclination), typed.Ngamma),
  };
}

/** 道路橋示方書 IV (2012): qu = α·κ·c·Nc·Sc + κ·q·Nq·Sq + ½·γ1·β·B·Nγ·Sγ. */
export function roadBridgeCapacity<T>(
  m: Arithmetic<T>,
  conditions: Conditions<T, typeof ROAD_BRIDGE_OPTIONS>,
): Capacity<T> {
  const { width, cohesion, overburden, unitWeight, frictionAngle, inclination, typed } = conditions;
  const needsNc = m.numberOf(cohesion) > 0 || !conditions.capacityOnly;
  const Nc = m.factor(
    FACTOR.Nc,
    needsNc ? m.chart('N_c', factorNc, frictionAngle, inclination) : m.constant(0),
    typed.Nc,
  );
  const { Nq, Ngamma } = frictionFactors(m, conditions);
  const { alpha, beta } = shapeFactors(m, SHAPES, conditions);
  const kappa = embedmentFactor(m, conditions);
  const Sc = m.derive(ROAD_BRIDGE.Sc, sizeFactor(m, 'c^{*}', m.over(cohesion, 10), 10), SIZE_LIMITS.Sc);
  const Sq = m.derive(ROAD_BRIDGE.Sq, sizeFactor(m, 'q^{*}', m.over(overburden, 10), 10), SIZE_LIMITS.Sq);
  const Sgamma = m.derive(ROAD_BRIDGE.Sgamma, sizeFactor(m, 'B^{*}', width), SIZE_LIMITS.Sgamma);
  const terms = {
    cohesion: m.product(alpha, kappa, cohesion, Nc, Sc),
    overburden: m.product(kappa, overburden, countedNq(m, Nq, conditions), Sq),
    selfWeight: m.product(m.div(1, 2), unitWeight, beta, width, Ngamma, Sgamma),
  };
  return {
    sum: m.add(m.add(terms.cohesion, terms.overburden), terms.selfWeight),
    terms,
    factors: { Nc, Nq, Ngamma },
    corrections: { Nc: Sc, Nq: Sq, Ngamma: Sgamma },
  };
}
