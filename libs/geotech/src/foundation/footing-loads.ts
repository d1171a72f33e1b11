import { newSheet } from '../ground/context';
import type { GroundColumn } from '../ground/ground-column';
import { fieldError, InputError } from '../input/field-error';
import { type Loads, safetyFactorOf, verticalLoad } from '../loads/entered-loads';
import { type LoadCase, positionField } from '../loads/fields';
import { LOAD } from '../loads/quantities';
import type { LoadedCase } from '../loads/wall/wall-result';
import { trimmed } from '../math/decimal';
import { standardSafetyFactor } from '../methods';
import type { Arithmetic } from '../steps/arithmetic';
import {
  abs,
  add,
  asin,
  degrees,
  div,
  type Expression,
  min,
  mul,
  PI,
  pow,
  sqrt,
  sub,
  type Variable,
} from '../steps/expression';
import { inputValue, type Worksheet } from '../steps/worksheet';
import { FOOTING } from './quantities';
import type { Site } from './site';

const LEAST_EFFECTIVE_WIDTH = 1e-6;

/** One load case on the footing, whole and per metre of its length. */
export interface FootingLoads extends Loads {
  width: Variable;
  /** Rectangles and squares only. */
  length: Variable | null;
  embedment: Variable;
  /** kN/m for a strip, otherwise kN. */
  unit: string;
  horizontal: Variable;
  /** e, positive toward the toe; for a circle under a two-way load, the distance from its centre. */
  across: Variable;
  /** eL; null where there is none, and for a circle. */
  along: Variable | null;
  effectiveWidth: Variable;
  /** Null for a strip, and for a circle without a load. */
  effectiveLength: Variable | null;
  verticalPerMetre: Expression | null;
  /** Its size alone: the direction makes no difference to the inclination. */
  horizontalPerMetre: Expression;
  /** Where the loads come from a wall. */
  onWall?: LoadedCase;
  /** The ground with the water of this load case, where that stands higher than its own. */
  raisedColumn?: GroundColumn;
}

export function sizeOf(signed: Variable): Expression {
  return signed.value < 0 ? abs(signed) : signed;
}

function eccentricityOf(
  site: Site,
  sheet: Worksheet,
  load: LoadCase,
  width: Variable,
  unit: string,
): Variable {
  const moment = load.moment ?? load.centreMoment;
  if (moment === undefined || load.vertical === undefined)
    return sheet.given(LOAD.eccentricity, load.eccentricity ?? 0);
  const aboutToe = load.moment !== undefined;
  const given = sheet.given(aboutToe ? LOAD.moment : LOAD.centreMoment, moment, {
    unit: unit.replace('kN', 'kN·m'),
  });
  // The moment belongs to the entered load, not to the total with the structure's weight.
  const arm = div(given, inputValue(site.input.structure ? 'V_0' : 'V', load.vertical, 2));
  return sheet.derive(LOAD.eccentricity, aboutToe ? sub(div(width, 2), arm) : arm);
}

/** Refuses a resultant at or beyond the edge of one side, B or L. */
function requireBearingArea(
  site: Site,
  load: LoadCase,
  side: Variable,
  offset: Variable,
  effective: Variable,
): void {
  if (Math.min(effective.value, side.value - 2 * Math.abs(offset.value)) >= LEAST_EFFECTIVE_WIDTH) return;
  const isAlong = offset.symbol === LOAD.eccentricityAlongLength.symbol;
  const key = (isAlong ? undefined : positionField(load)) ?? 'eccentricityAlongLength';
  const path = `loadCases.${site.input.loadCases.indexOf(load)}.${key}`;
  const field = site.describe(path);
  const [size, half] = [trimmed(Math.abs(offset.value), 2), trimmed(side.value / 2, 2)];
  const [e, b, ja, en] = isAlong ? ['eL', 'L', '長さ', 'length'] : ['e', 'B', '幅', 'width'];
  throw new InputError([
    fieldError(path, 'range', {
      ja: `${field.ja}: |${e}| = ${size} m では有効載荷${ja}が残りません。|${e}| は ${b}/2 = ${half} m より小さくしてください。`,
      en: `${field.en}: |${e}| = ${size} m leaves no effective ${en}. It must stay below ${b}/2 = ${half} m.`,
    }),
  ]);
}

/**
 * A circle carries its load on the lens that is symmetric about the resultant. Spreading that area over
 * Be gives the length by which it is treated like a rectangle.
 */
function circleLength(
  sheet: Worksheet,
  width: Variable,
  effectiveWidth: Variable,
  offset: Expression,
): Variable {
  const lens = (share: Variable): Expression => {
    const sector = mul(div(sub(degrees(90), asin(share)), degrees(180)), PI);
    return mul(div(pow(width, 2), 2), sub(sector, mul(share, sqrt(sub(1, pow(share, 2))))));
  };
  const area =
    offset.value === 0
      ? div(mul(PI, pow(width, 2)), 4)
      : lens(sheet.derive(FOOTING.eccentricityRatio, div(mul(2, offset), width)));
  return sheet.derive(
    FOOTING.equivalentLength,
    div(sheet.derive(FOOTING.effectiveArea, area), effectiveWidth),
  );
}

export function effectiveWidthOf(
  { settings }: Site,
  sheet: Worksheet,
  width: Variable,
  across: Variable,
): Variable {
  const capped = settings.negativeEccentricity === 'cap-at-width';
  return sheet.derive(
    FOOTING.effectiveWidth,
    capped ? min(sub(width, mul(2, across)), width) : sub(width, mul(2, abs(across))),
  );
}

export function footingLoads(site: Site, loadCase: LoadCase, recording: boolean): FootingLoads {
  const sheet = newSheet(site, recording);
  const { shape, length: enteredLength = site.width } = site.input.footing;
  const unit = shape === 'strip' ? 'kN/m' : 'kN';
  const width = sheet.given(FOOTING.width, site.width);
  const length =
    shape === 'rectangle' ? sheet.given(FOOTING.length, enteredLength) : shape === 'square' ? width : null;
  const embedment = sheet.given(FOOTING.embedment, site.embedment);
  const vertical = verticalLoad(site.input.structure, sheet, loadCase, unit);
  const horizontal = sheet.given(LOAD.horizontal, loadCase.horizontal ?? 0, { unit });
  const eccentricity = eccentricityOf(site, sheet, loadCase, width, unit);
  const second = loadCase.eccentricityAlongLength
    ? sheet.given(LOAD.eccentricityAlongLength, loadCase.eccentricityAlongLength)
    : null;
  const safetyFactor = safetyFactorOf(
    sheet,
    loadCase,
    standardSafetyFactor(site.input.method, loadCase.type),
  );

  const along = length && second;
  const across =
    second && !length
      ? sheet.derive(FOOTING.resultantEccentricity, sqrt(add(pow(eccentricity, 2), pow(second, 2))))
      : eccentricity;
  const effectiveWidth = effectiveWidthOf(site, sheet, width, across);
  requireBearingArea(site, loadCase, width, across, effectiveWidth);

  let effectiveLength = length;
  if (length && along) {
    effectiveLength = sheet.derive(FOOTING.effectiveLength, sub(length, mul(2, abs(along))));
    requireBearingArea(site, loadCase, length, along, effectiveLength);
  } else if (shape === 'circle' && vertical) {
    const capped = site.settings.negativeEccentricity === 'cap-at-width';
    effectiveLength = circleLength(
      sheet,
      width,
      effectiveWidth,
      capped ? div(sub(width, effectiveWidth), 2) : abs(across),
    );
  }

  const push = sizeOf(horizontal);
  const [verticalPerMetre, horizontalPerMetre] =
    vertical && effectiveLength
      ? perMetre<Expression>(sheet, vertical, push, effectiveLength)
      : [vertical, push];
  return {
    loadCase,
    vertical,
    eccentricity: eccentricity.value,
    safetyFactor,
    steps: sheet.steps,
    width,
    length,
    embedment,
    unit,
    horizontal,
    across,
    along,
    effectiveWidth,
    effectiveLength,
    verticalPerMetre,
    horizontalPerMetre,
  };
}

/** The loads over the `length` that carries them. `push` is the size of the horizontal one. */
export function perMetre<T>(m: Arithmetic<T>, vertical: T, push: T, length: T): [vertical: T, horizontal: T] {
  return [
    m.derive(FOOTING.verticalPerMetre, m.div(vertical, length)),
    m.numberOf(push) === 0 ? push : m.derive(FOOTING.horizontalPerMetre, m.div(push, length)),
  ];
}
