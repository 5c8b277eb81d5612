import { range, sum } from "../../math/arrays.ts";
import { minimiseInBox } from "../../math/box-quadratic.ts";
import { isKeyOf } from "../../math/records.ts";
import { UserError } from "../../math/user-error.ts";

export interface Constraint {
  bounds: [number, number];
  /** Of its prior about 0. */
  sd: number;
}

const FLAT = 1000;
const POSITIVE: Constraint = { bounds: [0, Infinity], sd: FLAT };

/** Table 11 of the paper's supplement, with the priors of IHME's program. */
const CONSTRAINTS = {
  seasonality: { bounds: [0.9, 1.31], sd: 0.1 },
  mobility: POSITIVE,
  mask: { bounds: [-0.52, 0], sd: 0.21 },
  testing: { bounds: [-80, 0], sd: 40 },
  smoking: { bounds: [0, 1], sd: 0.5 },
  density: { ...POSITIVE, sd: 0.001 },
  air_pollution: POSITIVE,
  lri_mortality: POSITIVE,
  altitude: POSITIVE,
} satisfies Record<string, Constraint>;

/** From Table 6, for data in which mask use never changes. */
export const PUBLISHED_MASK: Constraint = { bounds: [-0.502, -0.502], sd: FLAT };

export function constraintOf(name: string): Constraint {
  return isKeyOf(CONSTRAINTS, name)
    ? CONSTRAINTS[name]
    : { bounds: [-Infinity, Infinity], sd: FLAT };
}

/** One place's ln β, and its covariates on the same days. */
export interface Rows {
  outcome: Float64Array;
  columns: Float64Array[];
}

/** The precisions of the intercepts about their mean, and about 0. */
const [ABOUT_MEAN, ABOUT_ZERO] = [1 / 1000, 1 / FLAT ** 2];

/** Bounded least squares with an intercept for each place, which is solved out exactly. */
export function regressBeta(
  places: readonly Rows[],
  constraints: readonly Constraint[],
): { coefficients: Float64Array; intercepts: number[] } {
  const size = constraints.length;
  const all = places.map(({ outcome, columns }) => [...columns, outcome]);
  const diagonal = places.map(({ outcome }) => outcome.length + ABOUT_MEAN + ABOUT_ZERO);
  const coupling = ABOUT_MEAN / places.length;
  /** The intercepts' normal equations are diagonal less a constant (Sherman and Morrison 1950). */
  function solveIntercepts(totals: number[]): number[] {
    const plain = totals.map((total, l) => total / diagonal[l]);
    const shift = (coupling * sum(plain)) / (1 - coupling * sum(diagonal.map((own) => 1 / own)));
    return plain.map((value, l) => value + shift / diagonal[l]);
  }
  const totals = range(size + 1).map((j) => all.map((columns) => sum(columns[j])));
  const solved = totals.map(solveIntercepts);
  function product(i: number, j: number): number {
    let total = 0;
    all.forEach((columns, l) => {
      const [a, b] = [columns[i], columns[j]];
      let own = -totals[i][l] * solved[j][l];
      for (let t = 0; t < a.length; t++) own += a[t] * b[t];
      total += own;
    });
    return total;
  }
  const matrix = new Float64Array(size * size);
  constraints.forEach(({ sd }, i) => {
    for (let j = 0; j <= i; j++)
      matrix[i * size + j] = matrix[j * size + i] = product(i, j) + (i === j ? 1 / sd ** 2 : 0);
  });
  const coefficients = minimiseInBox(
    matrix,
    Float64Array.from(range(size), (i) => product(i, size)),
    constraints.map(({ bounds }) => bounds),
  );
  if (!coefficients) throw new UserError("The covariates cannot be told apart. Leave one out.");
  return {
    coefficients,
    intercepts: places.map((_, l) =>
      coefficients.reduce((rest, c, j) => rest - c * solved[j][l], solved[size][l]),
    ),
  };
}
