import { dot, type Numbers, range } from "./arrays.ts";
import { factorCholesky, solveCholesky } from "./cholesky.ts";

/** X'WX, row-major, for X given by its columns. */
export function gramMatrix(columns: readonly Float64Array[], weights?: Float64Array): Float64Array {
  const size = columns.length;
  const gram = new Float64Array(size * size);
  const weighted = new Float64Array(columns[0]?.length ?? 0);
  columns.forEach((column, i) => {
    for (let row = 0; row < weighted.length; row++)
      weighted[row] = weights ? weights[row] * column[row] : column[row];
    for (let j = 0; j <= i; j++) {
      const other = columns[j];
      let total = 0;
      for (let row = 0; row < weighted.length; row++) total += weighted[row] * other[row];
      gram[i * size + j] = gram[j * size + i] = total;
    }
  });
  return gram;
}

/** The coefficients, or undefined if the columns are collinear. */
export function leastSquares(
  columns: readonly Float64Array[],
  outcome: Float64Array,
  weights?: Float64Array,
): Float64Array | undefined {
  const factor = gramMatrix(columns, weights);
  if (!factorCholesky(factor, columns.length)) return undefined;
  const weighted = weights ? outcome.map((value, row) => value * weights[row]) : outcome;
  const coefficients = Float64Array.from(columns, (column) => dot(column, weighted));
  solveCholesky(factor, columns.length, coefficients);
  return coefficients;
}

/** The positions of the columns that add something to those before them, from their Gram matrix. */
export function independentColumns(gram: Float64Array, size: number, tolerance = 1e-10): number[] {
  const rest = gram.slice();
  return range(size).filter((k) => {
    const pivot = rest[k * size + k];
    if (!(pivot > tolerance * gram[k * size + k])) return false;
    for (let i = k + 1; i < size; i++)
      for (let j = k + 1; j < size; j++)
        rest[i * size + j] -= (rest[i * size + k] * rest[k * size + j]) / pivot;
    return true;
  });
}

/** The restricted cubic spline's basis at x, one function for each knot (Harrell 2015, eq. 2.25). */
export function restrictedCubicBasis(x: number, knots: Numbers): number[] {
  const [last, before] = [knots[knots.length - 1], knots[knots.length - 2]];
  const cube = (knot: number): number => Math.max(0, x - knot) ** 3 / (last - knots[0]) ** 2;
  const bends = range(knots.length - 2).map(
    (j) =>
      cube(knots[j]) -
      (cube(before) * (last - knots[j]) - cube(last) * (before - knots[j])) / (last - before),
  );
  return [1, x, ...bends];
}
