import { range } from "../../math/arrays.ts";
import type { Backend } from "../../math/simd.ts";
import { LANES, type Table } from "../kernels/kernels.ts";
import { isEpidemic } from "../model/outcomes.ts";
import type { PlaceWeights } from "../model/panel.ts";
import type { Values } from "../model/parameter.ts";
import type { Problem } from "../model/problem.ts";
import type { Dynamics, Fidelity, Season } from "./dynamics.ts";
import { createForcing, type Forcing } from "./forcing.ts";
import { createObserver, type Observer } from "./observer.ts";
import { createSeir } from "./seir.ts";
import { createSirs } from "./sirs.ts";
import { Workspace } from "./workspace.ts";

/** Everything that the model says about one place. */
export interface Prediction extends Season {
  /** By forcing day. */
  r0: Float64Array;
  /** By slot: the expected value per trial. */
  means: Float64Array;
  nll: number;
}

/** Scores parameter values on one problem, a block of places at a time. */
export class Evaluator {
  readonly problem: Problem;
  readonly workspace: Workspace;
  readonly forcing: Forcing;
  readonly dynamics: Dynamics;

  /** Tables with a row for each slot. They hold the block that was last scored. */
  readonly tables: Record<"ones" | "signal" | "means" | "terms" | "information", Table>;
  readonly #total: Table;
  #observer?: Observer;

  constructor(problem: Problem, backend?: Backend) {
    const workspace = new Workspace(problem, backend);
    const table = (fill?: number): Table => workspace.allocate(problem.panel.slots, fill);
    this.problem = problem;
    this.workspace = workspace;
    this.forcing = createForcing(workspace);
    this.dynamics = (isEpidemic(problem.panel) ? createSeir : createSirs)(
      workspace,
      this.forcing.r0,
    );

    this.tables = {
      ones: table(1),
      signal: table(),
      means: table(),
      terms: table(),
      information: table(),
    };
    this.#total = workspace.allocate(1);
  }

  /** Set up on first use, since a counterfactual is simulated but never scored. */
  get observer(): Observer {
    return (this.#observer ??= createObserver(this.workspace));
  }

  /** The row of Σ a · b · c over the slots, or the first `rows` of them. The next call overwrites it. */
  total(
    a: Table,
    b: Table = this.tables.ones,
    c: Table = this.tables.ones,
    rows = this.problem.panel.slots,
  ): Table {
    this.workspace.kernels.sumProducts(this.#total, a, b, c, rows);
    return this.#total;
  }

  #simulateBlock(block: number, values: Values, fidelity: Fidelity): void {
    this.workspace.load(block, values);
    this.forcing.compute(block);
    this.dynamics.run(this.tables.signal, block, fidelity);
  }

  /** Fills `tables` and the block's entries of `losses`. */
  scoreBlock(block: number, values: Values, fidelity: Fidelity, losses: Float64Array): void {
    const { workspace, observer, dynamics } = this;
    const { signal, means, terms, information } = this.tables;
    this.#simulateBlock(block, values, fidelity);
    observer.expect(means, block, signal);
    observer.compare(terms, information, block, means, fidelity === "plain");
    const total = this.total(terms);
    for (let lane = 0; lane < workspace.width(block); lane++) {
      const place = block * LANES + lane;
      const loss = workspace.heap[total + lane] + observer.offsets[place];
      losses[place] = dynamics.isSound(lane) && Number.isFinite(loss) ? loss : Infinity;
    }
  }

  /** Each place's negative log-likelihood: a finite number or +∞, never NaN. It may be 0 where the weight is. */
  losses(values: Values, fidelity: Fidelity = "plain", weights?: PlaceWeights): Float64Array {
    const losses = new Float64Array(this.problem.panel.places.length);
    for (const block of this.workspace.blocksWith(weights))
      this.scoreBlock(block, values, fidelity, losses);
    return losses;
  }

  /** By place, the total that the model expects over the observed slots. */
  expectedTotals(values: Values, weights: PlaceWeights): Float64Array {
    const { workspace } = this;
    const totals = new Float64Array(this.problem.panel.places.length);
    for (const block of workspace.blocksWith(weights)) {
      this.#simulateBlock(block, values, "rough");
      this.observer.expect(this.tables.means, block, this.tables.signal);
      this.observer.expectedTotal(this.#total, block, this.tables.means);
      totals.set(
        workspace.heap.subarray(this.#total, this.#total + workspace.width(block)),
        block * LANES,
      );
    }
    return totals;
  }

  /** Each place's infections, admissions or deaths. */
  burdens(values: Values, fidelity: "fine" | "plain"): number[] {
    return range(this.workspace.blocks).flatMap((block) => {
      this.#simulateBlock(block, values, fidelity);
      return range(this.workspace.width(block)).map(
        (lane) => this.dynamics.season(block, lane).burden,
      );
    });
  }

  /** For the places given, in rising order; for all by default. */
  predict(
    values: Values,
    fidelity: "fine" | "plain" = "plain",
    only?: readonly number[],
  ): Prediction[] {
    const { workspace } = this;
    const { places, slots, forcingDays } = this.problem.panel;
    const losses = new Float64Array(places.length);
    let scored = -1;
    return (only ?? range(places.length)).map((place) => {
      const block = Math.floor(place / LANES);
      const lane = place % LANES;
      if (block !== scored) this.scoreBlock((scored = block), values, fidelity, losses);
      return {
        ...this.dynamics.season(block, lane),
        r0: workspace.column(this.forcing.r0, forcingDays.length, lane),
        means: workspace.column(this.tables.means, slots, lane),
        nll: losses[place],
      };
    });
  }
}
