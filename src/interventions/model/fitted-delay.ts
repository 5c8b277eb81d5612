import type { Vectors } from "../../math/vectors.ts";

/** A negative binomial delay with mean m and dispersion κ, cut off at `taps` days and rescaled. */
export class FittedDelay {
  readonly taps: number;
  /** Where it lies in the heap, by lag and in reverse. */
  readonly forwards: number;
  readonly backwards: number;
  /** The derivative with respect to its value at each lag. */
  readonly slopes: Float64Array;
  readonly #heap: Float64Array;

  constructor({ heap, allot }: Vectors, taps: number) {
    this.taps = taps;
    this.forwards = allot(taps);
    this.backwards = allot(taps);
    this.slopes = new Float64Array(taps);
    this.#heap = heap;
  }

  /** Writes it to the heap, and clears `slopes`. */
  lay(m: number, kappa: number): void {
    const [heap, { taps, forwards, backwards }] = [this.#heap, this];
    let total = (heap[forwards] = 1);
    for (let j = 1; j < taps; j++)
      total += heap[forwards + j] =
        (heap[forwards + j - 1] * (j - 1 + kappa) * m) / (j * (m + kappa));
    for (let j = 0; j < taps; j++) heap[backwards + taps - 1 - j] = heap[forwards + j] /= total;
    this.slopes.fill(0);
  }

  /** Takes `slopes` back to m and κ. */
  gradient(m: number, kappa: number): [byMean: number, byDispersion: number] {
    const p = this.#heap.subarray(this.forwards);
    const level = this.slopes.reduce((total, slope, j) => total + p[j] * slope, 0);
    let [byMean, byDispersion] = [0, 0];
    for (let j = 0, harmonic = 0; j < this.taps; harmonic += 1 / (kappa + j++)) {
      const share = p[j] * (this.slopes[j] - level);
      byMean += (share * j * kappa) / (m * (m + kappa));
      byDispersion += share * (harmonic - j / (m + kappa));
    }
    return [byMean, byDispersion];
  }
}
