import { quantile } from "../math/statistics.ts";

/** One set of fixed effects: each row's level, and for a trend what multiplies it there. */
export interface Factor {
  levels: number;
  codes: Int32Array;
  values?: Float64Array;
}

/** A pivot this small beside its diagonal marks a level that the others already span. */
const DEPENDENT = 1e-9;

/** Levels with few rows come first, since eliminating them fills in little. A factor of large levels stays together at the end. */
function eliminationOrder(factors: readonly Factor[]): Int32Array[] {
  const keys = factors.flatMap(({ levels, codes }) => {
    const sizes = new Float64Array(levels);
    for (const code of codes) sizes[code]++;
    const typical = quantile(sizes.toSorted(), 0.5);
    return Array.from(sizes, (size) => Math.max(size, typical));
  });
  const position = new Int32Array(keys.length);
  Int32Array.from(keys.keys())
    .sort((a, b) => keys[a] - keys[b] || a - b)
    .forEach((level, i) => (position[level] = i));
  let offset = 0;
  return factors.map(({ levels, codes }) => {
    const own = position.subarray(offset, (offset += levels));
    return codes.map((code) => own[code]);
  });
}

/**
 * Removes fixed effects from columns exactly, by a sparse LDL' factorisation of the effects' normal
 * equations (row by row, along the elimination tree: Liu 1990). No dummy is ever built.
 */
export class Absorber {
  /** The number of independent effects. */
  readonly rank: number;
  readonly #size: number;
  readonly #codes: Int32Array[];
  readonly #values: Float64Array[];
  /** For each level, its rows and their factors, as row × factors + factor. */
  readonly #members: Int32Array;
  readonly #memberStart: Int32Array;
  readonly #parent: Int32Array;
  readonly #start: Int32Array;
  readonly #below: Int32Array;
  readonly #lower: Float64Array;
  /** 1/D, and 0 for a dependent level. */
  readonly #inverse: Float64Array;
  #weights: Float64Array;

  constructor(factors: readonly Factor[]) {
    const rows = factors[0].codes.length;
    const size = (this.#size = factors.reduce((total, { levels }) => total + levels, 0));
    const ones = (this.#weights = new Float64Array(rows).fill(1));
    this.#codes = eliminationOrder(factors);
    this.#values = factors.map(({ values }) => values ?? ones);

    const starts = (this.#memberStart = new Int32Array(size + 1));
    for (const codes of this.#codes) for (const code of codes) starts[code + 1]++;
    for (let k = 0; k < size; k++) starts[k + 1] += starts[k];
    const next = starts.slice();
    this.#members = new Int32Array(rows * factors.length);
    this.#codes.forEach((codes, factor) =>
      codes.forEach((code, row) => (this.#members[next[code]++] = row * factors.length + factor)),
    );

    this.#parent = new Int32Array(size).fill(-1);
    this.#start = this.#analyse();
    this.#below = new Int32Array(this.#start[size]);
    this.#lower = new Float64Array(this.#start[size]);
    this.#inverse = new Float64Array(size).fill(1);
    this.#factor(DEPENDENT);
    this.rank = this.#inverse.reduce((count, inverse) => count + Number(inverse > 0), 0);
  }

  /** Builds the elimination tree, and gives where each column of L starts. */
  #analyse(): Int32Array {
    const [parent, count] = [this.#parent, this.#codes.length];
    const start = new Int32Array(this.#size + 1);
    const visited = new Int32Array(this.#size);
    for (let k = 0; k < this.#size; k++) {
      visited[k] = k;
      for (let m = this.#memberStart[k]; m < this.#memberStart[k + 1]; m++) {
        const row = Math.floor(this.#members[m] / count);
        for (const codes of this.#codes) {
          for (let i = codes[row]; i < k && visited[i] !== k; i = parent[i]) {
            if (parent[i] < 0) parent[i] = k;
            visited[i] = k;
            start[i + 1]++;
          }
        }
      }
    }
    for (let k = 0; k < this.#size; k++) start[k + 1] += start[k];
    return start;
  }

  #factor(tolerance: number): void {
    const [size, count, parent] = [this.#size, this.#codes.length, this.#parent];
    const [start, below, lower, inverse] = [this.#start, this.#below, this.#lower, this.#inverse];
    const end = start.slice();
    const work = new Float64Array(size);
    const [visited, path, order] = [0, 1, 2].map(() => new Int32Array(size));
    for (let k = 0; k < size; k++) {
      let top = size;
      visited[k] = k;
      for (let m = this.#memberStart[k]; m < this.#memberStart[k + 1]; m++) {
        const row = Math.floor(this.#members[m] / count);
        const weight = this.#weights[row] * this.#values[this.#members[m] % count][row];
        for (let factor = 0; factor < count; factor++) {
          let i = this.#codes[factor][row];
          if (i > k) continue;
          work[i] += weight * this.#values[factor][row];
          let length = 0;
          for (; visited[i] !== k; i = parent[i]) visited[(path[length++] = i)] = k;
          while (length > 0) order[--top] = path[--length];
        }
      }
      const diagonal = work[k];
      let pivot = diagonal;
      work[k] = 0;
      for (; top < size; top++) {
        const i = order[top];
        const value = work[i];
        work[i] = 0;
        for (let p = start[i]; p < end[i]; p++) work[below[p]] -= lower[p] * value;
        below[end[i]] = k;
        pivot -= value * (lower[end[i]++] = value * inverse[i]);
      }
      inverse[k] = inverse[k] > 0 && pivot > tolerance * diagonal ? 1 / pivot : 0;
    }
  }

  /** Which levels are dependent was settled without weights, where it is clear. */
  reweight(weights: Float64Array): void {
    this.#weights = weights;
    this.#factor(1e-15);
  }

  #solve(effects: Float64Array): void {
    const [start, below, lower] = [this.#start, this.#below, this.#lower];
    for (let k = 0; k < this.#size; k++) {
      const value = effects[k];
      for (let p = start[k]; p < start[k + 1]; p++) effects[below[p]] -= lower[p] * value;
    }
    for (let k = this.#size - 1; k >= 0; k--) {
      let value = effects[k] * this.#inverse[k];
      for (let p = start[k]; p < start[k + 1]; p++) value -= lower[p] * effects[below[p]];
      effects[k] = value;
    }
  }

  /** Overwrites a column with its weighted residuals. A second pass mends the first's rounding. */
  absorb(column: Float64Array): Float64Array {
    const [weights, count] = [this.#weights, this.#codes.length];
    const effects = new Float64Array(this.#size);
    for (let pass = 0; pass < 2; pass++) {
      effects.fill(0);
      for (let factor = 0; factor < count; factor++) {
        const [codes, values] = [this.#codes[factor], this.#values[factor]];
        for (let row = 0; row < column.length; row++)
          effects[codes[row]] += weights[row] * values[row] * column[row];
      }
      this.#solve(effects);
      for (let factor = 0; factor < count; factor++) {
        const [codes, values] = [this.#codes[factor], this.#values[factor]];
        for (let row = 0; row < column.length; row++)
          column[row] -= values[row] * effects[codes[row]];
      }
    }
    return column;
  }
}
