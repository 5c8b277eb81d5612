import { range } from "../../math/arrays.ts";
import type { Vectors } from "../../math/vectors.ts";
import { dayOfYear } from "../../world/days.ts";
import type { Problem } from "../problem.ts";

/** The sinusoid Γ(t) = 1 + γ cos(2π (day − peak) / 365), as a factor of its value on the first day. */
export class Season {
  readonly #vectors: Vectors;
  readonly #daysOfYear: number[];
  /** In the heap: ln(Γ/Γ₀), and the derivative with respect to it, by day. */
  readonly logs: number;
  readonly slopes: number;

  constructor(vectors: Vectors, { first, days }: Pick<Problem, "first" | "days">) {
    this.#vectors = vectors;
    this.#daysOfYear = range(days).map((t) => dayOfYear(first + t));
    this.logs = vectors.allot(days);
    this.slopes = vectors.allot(days);
  }

  #angle(t: number, peakDay: number): number {
    return (2 * Math.PI * (this.#daysOfYear[t] - peakDay)) / 365;
  }

  /** Writes `logs`, and clears `slopes`. */
  lay(gamma: number, peakDay: number): void {
    const { heap } = this.#vectors;
    const atStart = 1 + gamma * Math.cos(this.#angle(0, peakDay));
    for (let t = 0; t < this.#daysOfYear.length; t++) {
      heap[this.logs + t] = Math.log((1 + gamma * Math.cos(this.#angle(t, peakDay))) / atStart);
      heap[this.slopes + t] = 0;
    }
  }

  /** Takes `slopes` back to γ and the peak day. */
  gradient(gamma: number, peakDay: number): [byGamma: number, byPeakDay: number] {
    const [cos0, sin0] = [Math.cos(this.#angle(0, peakDay)), Math.sin(this.#angle(0, peakDay))];
    let [byGamma, byAngle] = [0, 0];
    for (let t = 0; t < this.#daysOfYear.length; t++) {
      const angle = this.#angle(t, peakDay);
      const [cos, slope] = [Math.cos(angle), this.#vectors.heap[this.slopes + t]];
      byGamma += slope * (cos / (1 + gamma * cos) - cos0 / (1 + gamma * cos0));
      byAngle += slope * (Math.sin(angle) / (1 + gamma * cos) - sin0 / (1 + gamma * cos0));
    }
    return [byGamma, (byAngle * gamma * 2 * Math.PI) / 365];
  }
}
