import { clamp, mean, range } from "../../math/arrays.ts";
import type { Backend } from "../../math/simd.ts";
import { HALF_LN_TWO_PI } from "../../math/special.ts";
import type { Problem } from "../problem.ts";
import { localLevel } from "./counts.ts";
import { FittedDelay } from "./fitted-delay.ts";
import type { Global } from "./globals.ts";
import { Posterior } from "./posterior.ts";
import { halfNormal, halfStudent, positiveNormal } from "./priors.ts";

/** The growth rate has no noise on the first and last days. */
export const LEAD_IN_DAYS = 30;
const QUIET_END_DAYS = 10;
/** For cases and for deaths. */
const TAPS = [32, 48];
const DELAY_DAYS = [11, 22];
const PAD = 48;
const SIZE_SD = 50;

const timing = (start: number, sd: number): Global => ({
  kind: "timing",
  start,
  prior: positiveNormal(start, sd),
});

/** After the spreads of the effects: σ_R, σ_g, the generation interval's mean and sd, and each delay's mean and dispersion. */
const OWN: Global[] = [
  { kind: "scale", start: 0.3, prior: halfNormal(0.5) },
  { kind: "scale", start: 0.2, prior: halfStudent(0.15) },
  timing(5.06, 0.3265),
  timing(2.11, 0.5),
  timing(10.92830227448381, 0.9387435298564465),
  timing(5.406593726647138, 0.2689502951493133),
  timing(21.819649695284962, 1.0056755718977664),
  timing(14.26238141720708, 5.177442947725441),
];

/**
 * The model of Brauner et al. (2021). A place's locals are its departures z from each mean effect,
 * its ρ, and for each stream the log of its infections on an anchor day and then its daily noise.
 * The anchor, and noise measured from `centre`, make the stiff directions nearly linear.
 */
export class GrowthPosterior extends Posterior {
  /** By place and stream. Day −1 gives the authors' initial size. */
  readonly anchors: number[][];
  readonly #noisyDays: number;
  /** Where σ_R is among the globals. */
  readonly #base: number;
  readonly #residuals: Float64Array;
  readonly #growth: Float64Array;
  readonly #growthSlopes: Float64Array;

  readonly #at: Record<
    "logR" | "power" | "infections" | "means" | "errors" | "back" | "lagged",
    number
  >;
  readonly #delays: FittedDelay[];

  constructor(problem: Problem, backend?: Backend) {
    const { days, interventions, regions } = problem;
    const noisyDays = days - LEAD_IN_DAYS - QUIET_END_DAYS;
    const spreads = interventions.map((): Global => ({
      kind: "scale",
      start: 0.04,
      prior: halfStudent(0.04),
    }));
    const locals = interventions.length + 1 + 2 * (1 + noisyDays);
    super(
      problem,
      { rate: 10, effect: 0.17, own: [...spreads, ...OWN], locals, groups: 1 },
      backend,
    );
    const { allot } = this.vectors;
    this.#noisyDays = noisyDays;
    this.#base = this.firstOwn + interventions.length;
    this.centre = new Float64Array(regions.length * days);
    this.#residuals = new Float64Array(this.size);
    this.#growth = new Float64Array(days);
    this.#growthSlopes = new Float64Array(days);
    this.#delays = TAPS.map((taps) => new FittedDelay(this.vectors, taps));
    this.#at = {
      logR: allot(days),
      power: allot(days),
      infections: allot(PAD + days) + PAD,
      means: allot(days),
      errors: allot(days + PAD),
      back: allot(days),
      lagged: allot(PAD),
    };
    this.anchors = regions.map(({ counts }) =>
      counts.map((own, k) => {
        const seen = range(days).filter((t) => own[t] >= 0);
        return seen.length > 0 ? Math.round(mean(seen)) - DELAY_DAYS[k] : days >> 1;
      }),
    );
  }

  #localsOf(region: number): number {
    return this.globals.length + region * this.locals;
  }

  /** Where a stream's anchor is. Its noise follows. */
  #streamOf(region: number, stream: number): number {
    return (
      this.#localsOf(region) +
      this.problem.interventions.length +
      1 +
      stream * (1 + this.#noisyDays)
    );
  }

  /** Works out ln R, its power E and the growth rate g, and gives R0. */
  #grow(x: Float64Array, region: number): number {
    const {
      days,
      r0Mean,
      interventions: { length: count },
    } = this.problem;
    const { theta, vectors } = this;
    const { heap } = vectors;
    const { logR, power } = this.#at;
    const [own, base, growth] = [this.#localsOf(region), this.#base, this.#growth];
    const r0 = r0Mean + theta[base] * x[own + count];
    const logR0 = Math.log(r0);
    for (let t = 0; t < days; t++) heap[logR + t] = logR0 + heap[this.season.logs + t];
    for (let i = 0; i < count; i++)
      vectors.addScaled(
        logR,
        this.features + (region * count + i) * days,
        -(theta[i] + theta[this.firstOwn + i] * x[own + i]),
        days,
      );
    const [m, s] = [theta[base + 2], theta[base + 3]];
    for (let t = 0; t < days; t++) heap[power + t] = (heap[logR + t] * s * s) / (m * m);
    vectors.exponentials(power, power, days);
    for (let t = 0; t < days; t++) growth[t] = (m / (s * s)) * (heap[power + t] - 1);
    return r0;
  }

  /** With `keepsNoise`, the noise in `x` is taken as the authors' ε. */
  override recentre(x: Float64Array, keepsNoise = false): void {
    const { days, regions } = this.problem;
    this.readGlobals(x);
    regions.forEach((_, l) => {
      this.#grow(x, l);
      for (let t = LEAD_IN_DAYS; !keepsNoise && t < days - QUIET_END_DAYS; t++) {
        const shift = (this.#growth[t] - this.centre[l * days + t]) / this.theta[this.#base + 1];
        for (const stream of [0, 1]) x[this.#streamOf(l, stream) + 1 + t - LEAD_IN_DAYS] -= shift;
      }
      this.centre.set(this.#growth, l * days);
    });
  }

  protected startLocals(x: Float64Array): void {
    const { days, regions } = this.problem;
    this.recentre(x, true);
    regions.forEach(({ counts }, l) =>
      counts.forEach((own, k) => {
        const at = this.#streamOf(l, k);
        const level = (t: number): number => localLevel(own, t + DELAY_DAYS[k], 5);
        x[at] = level(this.anchors[l][k]) || 0;
        for (let t = LEAD_IN_DAYS; t < days - QUIET_END_DAYS; t++) {
          const seen = clamp((level(t + 3) - level(t - 3)) / 6, -0.3, 0.4);
          x[at + 1 + t - LEAD_IN_DAYS] =
            (seen - this.centre[l * days + t]) / this.theta[this.#base + 1] || 0;
        }
      }),
    );
  }

  /** Adds one stream's terms, and its derivatives with respect to g to `#growthSlopes`. */
  #addStream(x: Float64Array, gradient: Float64Array, region: number, stream: number): void {
    const { days } = this.problem;
    const { vectors, centre } = this;
    const { heap } = vectors;
    const { infections, means, errors, back, lagged } = this.#at;
    const [growth, growthSlopes, residuals] = [this.#growth, this.#growthSlopes, this.#residuals];
    const [at, anchor] = [this.#streamOf(region, stream), this.anchors[region][stream]];
    const { taps, forwards, backwards, slopes: delaySlopes } = this.#delays[stream];
    const [sigma, noise, end, own] = [
      this.theta[this.#base + 1],
      at + 1 - LEAD_IN_DAYS,
      days - QUIET_END_DAYS,
      region * days,
    ];

    for (let t = 0, total = 0; t < days; t++)
      heap[means + t] = total +=
        t >= LEAD_IN_DAYS && t < end ? centre[own + t] + sigma * x[noise + t] : growth[t];
    const size = x[at] - (anchor < 0 ? 0 : heap[means + anchor]);
    for (let t = 0; t < days; t++) heap[means + t] = Math.min(300, heap[means + t] + size);
    vectors.exponentials(infections, means, days);
    vectors.correlate(means, infections - taps + 1, backwards, days, taps);
    this.observe(region, stream, means, errors);

    vectors.correlate(back, errors, forwards, days, taps);
    vectors.correlate(lagged, infections - taps + 1, errors, taps, days);

    for (let j = 0; j < taps; j++) delaySlopes[j] += heap[lagged + taps - 1 - j];
    const sizeSlope = (gradient[at] = vectors.dot(back, infections, days) - size / SIZE_SD ** 2);
    let [squares, sigmaSlope, later] = [0, 0, 0];
    for (let t = days - 1; t >= 0; t--) {
      later += heap[back + t] * heap[infections + t];
      const slope = t <= anchor ? later - sizeSlope : later;
      if (t < LEAD_IN_DAYS || t >= end) {
        growthSlopes[t] += slope;
        continue;
      }
      const shift = (growth[t] - centre[own + t]) / sigma;
      if (this.mode === "capture") residuals[noise + t] = x[noise + t] - shift;
      const epsilon = x[noise + t] - shift - (this.mode === "observed" ? 0 : residuals[noise + t]);
      squares += epsilon * epsilon;
      gradient[noise + t] = sigma * slope - epsilon;
      growthSlopes[t] += epsilon / sigma;
      sigmaSlope += x[noise + t] * slope - (epsilon * shift) / sigma;
    }
    this.slopes[this.#base + 1] += sigmaSlope;
    this.parts.prior -= 0.5 * (squares + (size / SIZE_SD) ** 2) + Math.log(SIZE_SD);
  }

  protected addRegions(x: Float64Array, gradient: Float64Array): void {
    const {
      days,
      regions,
      interventions: { length: count },
    } = this.problem;
    const { theta, slopes, vectors, firstOwn } = this;
    const { heap } = vectors;
    const { logR, power, back } = this.#at;
    const [base, growth, growthSlopes] = [this.#base, this.#growth, this.#growthSlopes];
    const [m, s] = [theta[base + 2], theta[base + 3]];
    this.#delays.forEach((delay, k) => delay.lay(theta[base + 4 + 2 * k], theta[base + 5 + 2 * k]));
    for (let l = 0; l < regions.length; l++) {
      const r0 = this.#grow(x, l);
      this.traces?.[l].r.set(heap.subarray(logR, logR + days).map(Math.exp));
      growthSlopes.fill(0);
      this.#addStream(x, gradient, l, 0);
      this.#addStream(x, gradient, l, 1);
      let [total, byGrowth] = [0, 0];
      for (let t = 0; t < days; t++) {
        total += heap[back + t] = (growthSlopes[t] * heap[power + t]) / m;
        byGrowth += growthSlopes[t] * growth[t];
      }
      const byLogR = vectors.dot(back, logR, days);
      slopes[base + 2] += (byGrowth - 2 * byLogR) / m;
      slopes[base + 3] += (2 * (byLogR - byGrowth)) / s;
      vectors.addScaled(this.season.slopes, back, 1, days);
      const own = this.#localsOf(l);
      for (let i = 0; i <= count; i++) {
        // The last is ρ, whose spread σ_R follows those of the effects.
        const slope =
          i < count ? -vectors.dot(back, this.features + (l * count + i) * days, days) : total / r0;
        if (i < count) slopes[i] += slope;
        slopes[firstOwn + i] += x[own + i] * slope;
        gradient[own + i] = theta[firstOwn + i] * slope - x[own + i];
        this.parts.prior -= 0.5 * x[own + i] ** 2;
      }
      this.parts.prior -= r0 > 0 ? this.locals * HALF_LN_TWO_PI : Infinity;
    }
    this.#delays.forEach((delay, k) => {
      const g = base + 4 + 2 * k;
      delay.gradient(theta[g], theta[g + 1]).forEach((slope, i) => (slopes[g + i] += slope));
    });
  }
}
