import { LANES, type Table } from "../kernels/kernels.ts";
import type { Workspace } from "./workspace.ts";

/**
 * How faithfully to evaluate. `plain` is the model as published, and gives a fit's figures.
 * `fine` leaves out only work that cannot change the first seven digits. `rough` is for exploring.
 */
export type Fidelity = "rough" | "fine" | "plain";

/** What a place's model does through one season. */
export interface Season {
  /** By day and per head: the infectious, the patients in hospital or the deaths. */
  signal: Float64Array;
  /** The infections, admissions or deaths that a clock policy is judged by. */
  burden: number;
  /** For an epidemic, the share of people who are past every stage of it on the last day. */
  recovered?: number;
  /** Whether the last year repeats the one before. */
  settled: boolean;
}

/** Repeats a run under nudged parameters, step for step, so that a finite difference sees a smooth function. */
export interface Tangent {
  /** The number of slots after which the signal repeats, or else all of them. */
  period: number;
  /** Writes one period of the signal to `out`. */
  retrace(out: Table): void;
}

/** A compartment model, run for the block whose parameters are loaded and whose R0 is computed. */
export interface Dynamics {
  /** Writes the signal at every slot to `out`. */
  run(out: Table, block: number, fidelity: Fidelity): void;
  /** Straight after a run. */
  linearise(): Tangent;
  /** Whether the last run stayed a population in that lane: finite and not negative. */
  isSound(lane: number): boolean;
  /** After a plain run. */
  season(block: number, lane: number): Season;
}

/** RK4 is stable and keeps its sign while the fastest rate times the step stays below this. */
export const STABLE_STEP = 1.5;

/** The greatest R0 that the loaded parameters allow in any lane. */
export function greatestR0(workspace: Workspace): number {
  const floor = workspace.row("r0Min");
  const range = workspace.row("r0Range");
  let greatest = 0;
  for (let lane = 0; lane < LANES; lane++) {
    greatest = Math.max(greatest, workspace.heap[floor + lane] + workspace.heap[range + lane]);
  }
  return Number.isFinite(greatest) ? greatest : 0;
}
