/**
 * Overwrites the lower triangle of a symmetric, row-major matrix with its Cholesky factor.
 * Returns false if the matrix is not positive definite.
 */
export function factorCholesky(matrix: Float64Array, size: number): boolean {
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      let value = matrix[i * size + j];
      for (let k = 0; k < j; k++) value -= matrix[i * size + k] * matrix[j * size + k];
      if (j < i) matrix[i * size + j] = value / matrix[j * size + j];
      else if (value > 0) matrix[i * size + i] = Math.sqrt(value);
      else return false;
    }
  }
  return true;
}

/** Overwrites the first `size` entries of `vector` with the solution x of L L' x = vector. */
export function solveCholesky(factor: Float64Array, size: number, vector: Float64Array): void {
  for (let i = 0; i < size; i++) {
    for (let k = 0; k < i; k++) vector[i] -= factor[i * size + k] * vector[k];
    vector[i] /= factor[i * size + i];
  }
  solveTransposed(factor, size, vector);
}

/** The same for L' x = vector. It turns standard normals into a draw whose precision is L L'. */
export function solveTransposed(factor: Float64Array, size: number, vector: Float64Array): void {
  for (let i = size - 1; i >= 0; i--) {
    for (let k = i + 1; k < size; k++) vector[i] -= factor[k * size + i] * vector[k];
    vector[i] /= factor[i * size + i];
  }
}
