import { range } from "./arrays.ts";
import { minimiseInBox } from "./box-quadratic.ts";
import { addGram, addSpline, type Basis, project } from "./spline.ts";

const ANY = [-Infinity, Infinity] as const;
const RISING = [0, Infinity] as const;

/** The weighted least-squares spline whose coefficients, and so it, never fall: at all of the basis's points. `weighted` is the outcome times the weights. */
export function risingSpline(
  basis: Basis,
  weighted: Float64Array,
  weights: Float64Array,
): Float64Array | undefined {
  const { size } = basis;
  const matrix = addGram(new Float64Array(size * size), basis, weights);
  const b = project(basis, weighted, new Float64Array(size));
  // In terms of the rises from one coefficient to the next.
  for (let i = size - 2; i >= 0; i--) {
    b[i] += b[i + 1];
    for (let j = 0; j < size; j++) matrix[i * size + j] += matrix[(i + 1) * size + j];
  }
  for (let i = 0; i < size; i++) {
    for (let j = size - 2; j >= 0; j--) matrix[i * size + j] += matrix[i * size + j + 1];
    matrix[i * size + i] += 1e-6;
  }
  const rises = minimiseInBox(
    matrix,
    b,
    range(size).map((i) => (i === 0 ? ANY : RISING)),
  );
  for (let i = 1; rises && i < size; i++) rises[i] += rises[i - 1];
  return rises && addSpline(new Float64Array(basis.firsts.length), basis, rises);
}
