import { clamp, extent, mean, range, sum } from "../../math/arrays.ts";
import type { Backend } from "../../math/simd.ts";
import { HALF_LN_TWO_PI, normalCdf } from "../../math/special.ts";
import type { Problem } from "../problem.ts";
import { localLevel } from "./counts.ts";
import { GENERATION, REPORTING } from "./delays.ts";
import type { Global } from "./globals.ts";
import { Posterior } from "./posterior.ts";
import { halfNormal } from "./priors.ts";

const SEED_DAYS = 7;
const NOISE_SCALE = 5;
const [R0_SD, LEAST_R0, LEAST_FATALITY] = [0.3, 0.1, 0.001];
const TAPS = GENERATION.length - 1;
const PAD = 64;
/** A place's locals: ln R0, the seeding ζ, the logit of deaths per case, then the walk's steps and the daily noise. */
export const FIRST_STEP = 3;

/** The walk first moves on day 14, and then weekly. */
const stepsBy = (day: number): number => Math.max(0, Math.floor(day / 7) - 1);
/** How much of the seeding reaches each of the first days. */
const SEED_WEIGHTS = range(TAPS).map((t) => sum(GENERATION.slice(t + 1, t + 1 + SEED_DAYS)));

/** The model of Sharma et al. (2021). The walk's steps are worked with in their own units. */
export class RenewalPosterior extends Posterior {
  readonly steps: number;
  readonly #residuals: Float64Array;
  /** For cases and deaths: where the delay lies in the heap, forwards and backwards. */
  readonly #kernels: number[][];
  readonly #at: Record<
    | "generation"
    | "r"
    | "reversed"
    | "renewed"
    | "adjoint"
    | "infections"
    | "tail"
    | "means"
    | "errors"
    | "back"
    | "total",
    number
  >;

  constructor(problem: Problem, backend?: Backend) {
    const { days, regions } = problem;
    const own: Global[] = [{ kind: "scale", start: 0.1, prior: halfNormal(0.15) }];
    const groups = extent(regions.map(({ group }) => group))[1] + 1;
    super(
      problem,
      { rate: 30, effect: 0.02, own, locals: FIRST_STEP + stepsBy(days - 1) + days, groups },
      backend,
    );
    const { allot, heap } = this.vectors;
    function hold(values: number[]): number {
      const start = allot(values.length);
      heap.set(values, start);
      return start;
    }
    this.steps = stepsBy(days - 1);
    this.#residuals = new Float64Array(this.size);
    this.#kernels = REPORTING.map((kernel) => [hold(kernel), hold(kernel.toReversed())]);
    this.#at = {
      generation: hold(GENERATION.slice(1).toReversed()),
      r: allot(days),
      reversed: allot(days),
      renewed: allot(TAPS + days) + TAPS,
      adjoint: allot(TAPS + days) + TAPS,
      infections: allot(PAD + days) + PAD,
      tail: allot(days),
      means: allot(days),
      errors: allot(SEED_DAYS + days + PAD) + SEED_DAYS,
      back: allot(SEED_DAYS + days) + SEED_DAYS,
      total: allot(SEED_DAYS + days) + SEED_DAYS,
    };
  }

  /** Writes ln R to the heap. */
  #layLogR(x: Float64Array, region: number): void {
    const {
      days,
      interventions: { length: count },
    } = this.problem;
    const { heap, addScaled } = this.vectors;
    const [own, r] = [this.globals.length + region * this.locals, this.#at.r];
    for (let t = 0, level = x[own], step = own + FIRST_STEP; t < days; t++) {
      if (t >= 14 && t % 7 === 0) level += x[step++];
      heap[r + t] = level + heap[this.season.logs + t];
    }
    for (let i = 0; i < count; i++)
      addScaled(r, this.features + (region * count + i) * days, -this.theta[i], days);
  }

  protected startLocals(x: Float64Array): void {
    const { heap } = this.vectors;
    this.problem.regions.forEach(({ counts: [cases, deaths] }, l) => {
      const own = this.globals.length + l * this.locals;
      const level = (t: number): number => localLevel(cases, t + 11, 7);
      const logRFor = (growth: number): number =>
        -Math.log(sum(GENERATION.map((w, j) => w * Math.exp(-growth * j))));
      this.#layLogR(x, l);
      for (let week = 0, walked = 0; week <= this.steps; week++) {
        const [from, until] = [week === 0 ? 0 : 7 * week + 7, 7 * week + 14];
        const growth = clamp((level(until) - level(from)) / (until - from), -0.15, 0.25) || 0;
        const step =
          logRFor(growth) -
          mean(heap.subarray(this.#at.r + from, this.#at.r + Math.min(until, this.problem.days))) -
          walked;
        walked += x[week === 0 ? own : own + FIRST_STEP + week - 1] = step;
      }
      x[own + 1] = (level(-2) || 0) / 3;
      const fatality = clamp(
        Math.exp(localLevel(deaths, 0, Infinity) - localLevel(cases, 0, Infinity)) || 0.02,
        0.002,
        0.5,
      );
      x[own + 2] = Math.log((fatality - LEAST_FATALITY) / (1 - fatality));
    });
  }

  /** Renews the infections, and adds their noise. `tail` is left holding the softplus's derivative. */
  #infect(x: Float64Array, own: number): void {
    const { days } = this.problem;
    const { heap, recur, exponentials, logarithms } = this.vectors;
    const { r, renewed, generation, infections, tail, means } = this.#at;
    const [seeds, noise] = [Math.exp(3 * x[own + 1]), own + FIRST_STEP + this.steps];
    exponentials(r, r, days);
    heap
      .fill(seeds, renewed - SEED_DAYS, renewed)
      .fill(0, renewed, renewed + days)
      .fill(seeds, infections - SEED_DAYS, infections);
    recur(renewed - TAPS, r, generation, days, TAPS);
    for (let t = 0; t < days; t++)
      heap[tail + t] = -Math.min(
        600,
        Math.abs((heap[infections + t] = heap[renewed + t] + NOISE_SCALE * x[noise + t])),
      );
    exponentials(tail, tail, days);
    for (let t = 0; t < days; t++) heap[means + t] = 1 + heap[tail + t];
    logarithms(means, means, days);
    for (let t = 0; t < days; t++) {
      const [v, small] = [heap[infections + t], heap[tail + t]];
      heap[infections + t] = (v > 0 ? v : 0) + (small < 1e-9 ? small : heap[means + t]);
      heap[tail + t] = (v > 0 ? 1 : small) / (1 + small);
    }
  }

  /** Scores both streams, and leaves the derivatives with respect to the infections in `total`. */
  #report(x: Float64Array, gradient: Float64Array, region: number, own: number): void {
    const { days } = this.problem;
    const { heap, correlate, addScaled, dot } = this.vectors;
    const { infections, means, errors, back, total } = this.#at;
    const share = 1 / (1 + Math.exp(-x[own + 2]));
    const fatality = LEAST_FATALITY + (1 - LEAST_FATALITY) * share;
    for (let stream = 0; stream < 2; stream++) {
      const [taps, kernel] = [REPORTING[stream].length, this.#kernels[stream]];
      correlate(means, infections - taps + 1, kernel[1], days, taps);
      if (stream === 1) for (let t = 0; t < days; t++) heap[means + t] *= fatality;
      this.observe(region, stream, means, errors);
      correlate(
        (stream === 0 ? total : back) - SEED_DAYS,
        errors - SEED_DAYS,
        kernel[0],
        SEED_DAYS + days,
        taps,
      );
    }
    addScaled(total - SEED_DAYS, back - SEED_DAYS, fatality, SEED_DAYS + days);
    const stretch = (1 - LEAST_FATALITY) * share * (1 - share);
    gradient[own + 2] = (dot(errors, means, days) / fatality) * stretch + 1 - 2 * share;
    this.parts.prior -= Math.log(1 - LEAST_FATALITY);
    this.parts.jacobian += Math.log(stretch);
  }

  /** Takes the derivatives back through the noise and the renewal, and leaves those with respect to ln R in `back`. */
  #unwind(x: Float64Array, gradient: Float64Array, own: number): void {
    const { days } = this.problem;
    const { heap, recur } = this.vectors;
    const { r, reversed, renewed, adjoint, generation, tail, back, total } = this.#at;
    const [noise, last] = [own + FIRST_STEP + this.steps, days - 1];
    let [squares, seedSlope] = [x[own + 1] ** 2, 0];
    for (let t = 0; t < days; t++) {
      const slope = (heap[adjoint + last - t] = heap[total + t] * heap[tail + t]);
      heap[reversed + last - t] = heap[r + t];
      gradient[noise + t] = NOISE_SCALE * slope - x[noise + t];
      squares += x[noise + t] * x[noise + t];
    }
    recur(adjoint - TAPS, reversed, generation, days, TAPS);
    for (let t = 0; t < days; t++)
      heap[back + t] = (heap[adjoint + last - t] * heap[renewed + t]) / heap[r + t];
    for (let t = 0; t < TAPS; t++) seedSlope += SEED_WEIGHTS[t] * heap[adjoint + last - t];
    for (let t = 1; t <= SEED_DAYS; t++) seedSlope += heap[total - t];
    gradient[own + 1] = 3 * heap[renewed - 1] * seedSlope - x[own + 1];
    this.parts.prior -= 0.5 * squares;
  }

  protected addRegions(x: Float64Array, gradient: Float64Array): void {
    const {
      days,
      regions,
      r0Mean,
      interventions: { length: count },
    } = this.problem;
    const { heap, addScaled, dot } = this.vectors;
    const { slopes, parts, firstOwn } = this;
    const [{ r, back }, sigma] = [this.#at, this.theta[firstOwn]];
    const constant =
      (this.locals - 1) * HALF_LN_TWO_PI + Math.log(R0_SD * normalCdf((r0Mean - LEAST_R0) / R0_SD));
    for (let l = 0; l < regions.length; l++) {
      const own = this.globals.length + l * this.locals;
      this.#layLogR(x, l);
      this.#infect(x, own);
      this.traces?.[l].r.set(heap.subarray(r, r + days));
      this.#report(x, gradient, l, own);
      this.#unwind(x, gradient, own);
      addScaled(this.season.slopes, back, 1, days);
      for (let i = 0; i < count; i++)
        slopes[i] -= dot(back, this.features + (l * count + i) * days, days);
      let later = 0;
      for (let t = days - 1, step = own + FIRST_STEP + this.steps; t >= 0; t--) {
        later += heap[back + t];
        if (t < 14 || t % 7 !== 0) continue;
        const whole = x[--step] / sigma;
        if (this.mode === "capture") this.#residuals[step] = whole;
        const u = whole - (this.mode === "observed" ? 0 : this.#residuals[step]);
        gradient[step] = later - u / sigma;
        slopes[firstOwn] += (u * whole - 1) / sigma;
        parts.prior -= 0.5 * u * u;
      }
      const r0 = Math.exp(x[own]);
      gradient[own] = later + 1 - ((r0 - r0Mean) * r0) / R0_SD ** 2;
      parts.prior -= r0 > LEAST_R0 ? 0.5 * ((r0 - r0Mean) / R0_SD) ** 2 + constant : Infinity;
      parts.jacobian += x[own] - this.steps * Math.log(sigma);
    }
  }
}
