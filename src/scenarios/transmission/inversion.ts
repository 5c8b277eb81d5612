import type { Numbers } from "../../math/arrays.ts";
import type { Random } from "../../math/random.ts";
import type { Rates, State } from "./seiir.ts";

/** What one draw assumes, in every place. */
export interface Assumptions extends Rates {
  /** From infection to death. */
  lagDays: number;
  /** How many of the projected days of deaths the fit uses. */
  shiftDays: number;
  /** The residuals that set β's long-run level are from `far` − 1 to `near` days before the last. */
  near: number;
  far: number;
}

export function drawAssumptions(random: Random): Assumptions {
  const between = (least: number, most: number): number => least + (most - least) * random();
  const whole = (least: number, most: number): number => Math.floor(between(least, most + 1));
  const near = whole(1, 6);
  return {
    alpha: between(0.9, 1),
    sigma: between(0.2, 0.3333),
    gamma1: 0.5,
    gamma2: between(0.3333, 1),
    lagDays: whole(17, 21),
    shiftDays: whole(0, 7),
    near,
    far: whole(near + 7, 41),
  };
}

/** Each death stands for 1/fatality infections, `lagDays` before it. */
export function infectionsFrom(deaths: Numbers, fatality: number, lagDays: number): Float64Array {
  const infections = new Float64Array(deaths.length - lagDays);
  for (let t = 0; t < infections.length; t++) infections[t] = deaths[t + lagDays] / fatality;
  return infections;
}

/** The first and last day of the fit. The first has 50 infections, or as many halvings of that as it takes. */
export function windowOf(
  infections: Numbers,
  lastDeath: number,
  { lagDays, shiftDays }: Pick<Assumptions, "lagDays" | "shiftDays">,
): [number, number] {
  let last = Math.min(lastDeath - lagDays + shiftDays, infections.length - 1);
  while (last > 0 && !(infections[last] > 0)) last--;
  for (let threshold = 50; threshold > 1e-300; threshold /= 2) {
    let first = 0;
    while (first < last && infections[first] < threshold) first++;
    if (last - first >= 2 && first <= lastDeath - lagDays) return [first, last];
  }
  return [last, last];
}

export interface Inversion {
  first: number;
  /** From the first day. It stops short if the susceptibles run out. */
  betas: Float64Array;
  /** Five values for each of those days. */
  states: Float64Array;
}

const STEPS = 10;

/** β from daily infections, which drive the compartments by RK4 (section 6.1.3 of the paper's supplement). */
export function invert(
  infections: Numbers,
  [first, last]: [number, number],
  { alpha, sigma, gamma1, gamma2 }: Rates,
  population: number,
): Inversion {
  const [betas, states] = [
    new Float64Array(last - first + 1),
    new Float64Array(5 * (last - first + 1)),
  ];
  const h = 1 / STEPS;
  let e = infections[first],
    i1 = (e / 5) ** (1 / alpha),
    i2 = 0,
    day = 0;
  for (let s = population - e - i1, r = 0; day < betas.length && s > 0; day++) {
    const now = infections[first + day];
    const next = infections[Math.min(last, first + day + 1)];
    betas[day] = (population * now) / (s * Math.exp(alpha * Math.log(i1 + i2)));
    states[5 * day] = s;
    states[5 * day + 1] = e;
    states[5 * day + 2] = i1;
    states[5 * day + 3] = i2;
    states[5 * day + 4] = r;
    r += (now + next) / 2 + e + i1 + i2;
    for (let step = 0; step < STEPS; step++) {
      const f = now + (next - now) * step * h;
      const middle = f + ((next - now) * h) / 2;
      const ea = f - sigma * e,
        pa = sigma * e - gamma1 * i1,
        qa = gamma1 * i1 - gamma2 * i2;
      const e2 = e + (h / 2) * ea,
        p2 = i1 + (h / 2) * pa,
        q2 = i2 + (h / 2) * qa;
      const eb = middle - sigma * e2,
        pb = sigma * e2 - gamma1 * p2,
        qb = gamma1 * p2 - gamma2 * q2;
      const e3 = e + (h / 2) * eb,
        p3 = i1 + (h / 2) * pb,
        q3 = i2 + (h / 2) * qb;
      const ec = middle - sigma * e3,
        pc = sigma * e3 - gamma1 * p3,
        qc = gamma1 * p3 - gamma2 * q3;
      const e4 = e + h * ec,
        p4 = i1 + h * pc,
        q4 = i2 + h * qc;
      e += (h / 6) * (ea + 2 * (eb + ec) + 2 * middle - f - sigma * e4);
      i1 += (h / 6) * (pa + 2 * (pb + pc) + sigma * e4 - gamma1 * p4);
      i2 += (h / 6) * (qa + 2 * (qb + qc) + gamma1 * p4 - gamma2 * q4);
    }
    s -= (now + next) / 2;
    r -= e + i1 + i2;
  }
  return { first, betas: betas.subarray(0, day), states: states.subarray(0, 5 * day) };
}

export function stateOn({ states }: Inversion, day: number): State {
  return states.slice(5 * day, 5 * day + 5);
}
