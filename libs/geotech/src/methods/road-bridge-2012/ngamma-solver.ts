import { RADIANS_PER_DEGREE } from '../../math/angles';
import { at } from '../../math/at';

/** A node of the net: x toward the passive side, z down, mean stress σ, and the major stress's angle ψ. */
interface Node {
  x: number;
  z: number;
  sigma: number;
  psi: number;
}

export interface Mesh {
  surfacePoints: number;
  fanRays: number;
  /** Stands in for the vanishing surcharge; γ is 1. */
  surcharge: number;
}

export const DEFAULT_MESH: Mesh = { surfacePoints: 240, fanRays: 40, surcharge: 1e-6 };

/** At Δ = 90° (θ = φ) the base itself is a characteristic, and close to that the net collapses. */
export const LARGEST_DELTA = 87;

const SURFACE_LENGTH = 0.1;

// Looking up a global is slow in a test sandbox, and the inner loop would do it millions of times.
const { abs, cos, sin } = Math;

class CharacteristicNet {
  private readonly tanPhi: number;
  private readonly mu: number;

  constructor(phi: number) {
    this.tanPhi = Math.tan(phi);
    this.mu = Math.PI / 4 - phi / 2;
  }

  /** Where the ψ + μ line through `plus` meets the ψ − μ line through `minus`. */
  intersect(plus: Node, minus: Node): Node {
    const { tanPhi, mu } = this;
    let psi = (plus.psi + minus.psi) / 2;
    let sigma = (plus.sigma + minus.sigma) / 2;
    let [x, z] = [0, 0];
    for (let iteration = 0; iteration < 50; iteration++) {
      const plusAngle = (plus.psi + psi) / 2 + mu;
      const minusAngle = (minus.psi + psi) / 2 - mu;
      const along =
        ((minus.x - plus.x) * cos(minusAngle) - (minus.z - plus.z) * sin(minusAngle)) /
        sin(plusAngle - minusAngle);
      x = plus.x + along * sin(plusAngle);
      z = plus.z + along * cos(plusAngle);
      const plusSlope = (plus.sigma + sigma) * tanPhi;
      const minusSlope = (minus.sigma + sigma) * tanPhi;
      const plusSum = plus.sigma + plusSlope * plus.psi + (z - plus.z) - tanPhi * (x - plus.x);
      const minusSum = minus.sigma - minusSlope * minus.psi + (z - minus.z) + tanPhi * (x - minus.x);
      const nextPsi = (plusSum - minusSum) / (plusSlope + minusSlope);
      const nextSigma = plusSum - plusSlope * nextPsi;
      const settled = abs(nextPsi - psi) < 1e-8 && abs(nextSigma - sigma) < 1e-8 * sigma;
      [psi, sigma] = [nextPsi, nextSigma];
      if (settled) break;
    }
    return { x, z, sigma, psi };
  }

  /** Where the ψ + μ line through `plus` meets the base, on which ψ is known. */
  reachBase(plus: Node, psi: number): Node {
    const x = plus.x - plus.z * Math.tan((plus.psi + psi) / 2 + this.mu);
    const turn = this.tanPhi * (psi - plus.psi);
    const sigma = (plus.sigma * (1 - turn) - plus.z - this.tanPhi * (x - plus.x)) / (1 + turn);
    return { x, z: 0, sigma, psi };
  }
}

/**
 * Nγ by Sokolovski's method of characteristics: cohesionless soil with weight, a one-sided mechanism, and
 * the obliquity θ uniform along the base. Angles are in degrees, with φ above 0 and Δ at most
 * LARGEST_DELTA.
 */
export function solveNgamma(
  frictionAngle: number,
  inclinationAngle: number,
  mesh: Mesh = DEFAULT_MESH,
): number {
  const phi = frictionAngle * RADIANS_PER_DEGREE;
  const theta = inclinationAngle * RADIANS_PER_DEGREE;
  const net = new CharacteristicNet(phi);
  const delta = Math.asin(sin(theta) / sin(phi));
  if (!(delta >= 0 && delta <= LARGEST_DELTA * RADIANS_PER_DEGREE + 1e-9)) {
    throw new RangeError(`The net cannot be built for φ = ${frictionAngle}°, θ = ${inclinationAngle}°`);
  }
  const basePsi = (theta + delta) / 2;
  const surfaceSigma = mesh.surcharge / (1 - sin(phi));

  // The first line has no length: it is the fan at the footing's edge.
  let line = Array.from({ length: mesh.fanRays + 1 }, (_, ray): Node => {
    const turn = ((Math.PI / 2 - basePsi) * ray) / mesh.fanRays;
    return { x: 0, z: 0, sigma: surfaceSigma * Math.exp(2 * turn * Math.tan(phi)), psi: Math.PI / 2 - turn };
  });

  const nearest = mesh.surcharge / 10;
  for (let point = 0; point < mesh.surfacePoints; point++) {
    const x = nearest * (SURFACE_LENGTH / nearest) ** (point / (mesh.surfacePoints - 1));
    let node: Node = { x, z: 0, sigma: surfaceSigma, psi: Math.PI / 2 };
    const next = [node];
    for (const earlier of line) {
      node = net.intersect(node, earlier);
      next.push(node);
    }
    next.push(net.reachBase(node, basePsi));
    line = next;
  }

  const farthest = at(line, line.length - 1);
  return (farthest.sigma * (1 + sin(phi) * cos(2 * basePsi))) / -farthest.x;
}
