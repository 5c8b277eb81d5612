import { factorCholesky, solveCholesky } from "./cholesky.ts";

/**
 * A symmetric matrix held as a sum of small dense blocks. Variables below `borderSize` may stand
 * in any block. Each of the others stands in one block only, after that block's border variables.
 */
export interface BorderedMatrix {
  borderSize: number;
  blockSize: number;
  /** For each block, the variable of each of its rows. */
  variables: Int32Array;
  /** For each block, its blockSize × blockSize entries. */
  blocks: Float64Array;
}

export function diagonalOf(matrix: BorderedMatrix, size: number): Float64Array {
  const { blockSize, variables, blocks } = matrix;
  const diagonal = new Float64Array(size);
  for (let row = 0; row < variables.length; row++) {
    diagonal[variables[row]] += blocks[row * blockSize + (row % blockSize)];
  }
  return diagonal;
}

/**
 * Solves (matrix + diag(ridge)) x = rightSide in time linear in the number of blocks, by
 * eliminating each block's own variables first. An infinite ridge holds its variable at zero.
 * Returns undefined if the system is not positive definite.
 */
export function solveBordered(
  matrix: BorderedMatrix,
  ridge: Float64Array,
  rightSide: Float64Array,
): Float64Array | undefined {
  const { borderSize, blockSize: size, variables } = matrix;
  const blocks = matrix.blocks.slice();
  const border = new Float64Array(borderSize * borderSize);
  const x = rightSide.slice();
  for (let first = 0; first < variables.length; first += size) {
    let i = size - 1;
    for (; i >= 0 && variables[first + i] >= borderSize; i--) {
      const row = (first + i) * size;
      const pivot = (blocks[row + i] += ridge[variables[first + i]]);
      if (!(pivot > 0)) return undefined;
      for (let j = 0; j < i; j++) {
        const factor = blocks[row + j] / pivot;
        x[variables[first + j]] -= factor * x[variables[first + i]];
        for (let k = 0; k < i; k++) blocks[(first + j) * size + k] -= factor * blocks[row + k];
      }
    }
    for (let j = 0; j <= i; j++) {
      const row = variables[first + j] * borderSize;
      for (let k = 0; k <= i; k++)
        border[row + variables[first + k]] += blocks[(first + j) * size + k];
    }
  }
  for (let i = 0; i < borderSize; i++) border[i * borderSize + i] += ridge[i];
  if (!factorCholesky(border, borderSize)) return undefined;
  solveCholesky(border, borderSize, x);
  for (let row = 0; row < variables.length; row++) {
    const variable = variables[row];
    if (variable < borderSize) continue;
    const i = row % size;
    for (let j = 0; j < i; j++) x[variable] -= blocks[row * size + j] * x[variables[row - i + j]];
    x[variable] /= blocks[row * size + i];
  }
  return x;
}
