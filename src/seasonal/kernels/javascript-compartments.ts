import { LANES, type Routines } from "./kernels.ts";

export function compartmentRoutines(heap: Float64Array): Pick<Routines, "sirs" | "seir"> {
  return {
    seir(out, state, r0, rows, substeps, onset, recovery, resolution, share) {
      for (let row = 0; row < rows * LANES; row += LANES) {
        for (let lane = state; lane < state + LANES; lane++) {
          const beta = heap[r0 + row + lane - state] * recovery;
          heap[out + row + lane - state] = heap[lane + 3 * LANES];
          for (let step = 0; step < substeps; step++) {
            const s0 = heap[lane];
            const e0 = heap[lane + LANES];
            const i0 = heap[lane + 2 * LANES];
            const x0 = heap[lane + 3 * LANES];
            for (let stage = 0, s = s0, e = e0, i = i0, x = x0; stage < 4; stage++) {
              const f = beta * s * i;
              const de = f - e * onset;
              const di = e * onset - i * recovery;
              const dx = share * i * recovery - x * resolution;
              const weight = stage === 0 || stage === 3 ? 1 / 6 : 1 / 3;
              const reach = stage < 2 ? 0.5 : 1;
              heap[lane] -= weight * f;
              heap[lane + LANES] += weight * de;
              heap[lane + 2 * LANES] += weight * di;
              heap[lane + 3 * LANES] += weight * dx;
              s = s0 - reach * f;
              e = e0 + reach * de;
              i = i0 + reach * di;
              x = x0 + reach * dx;
            }
          }
        }
      }
    },

    sirs(out, state, r0, rows, substeps, recovery, waning) {
      for (let row = 0; row < rows * LANES; row += LANES) {
        for (let lane = 0; lane < LANES; lane++) {
          const beta = heap[r0 + row + lane] * recovery;
          let s = heap[state + lane];
          let i = heap[state + LANES + lane];
          heap[out + row + lane] = i;
          for (let step = 0; step < substeps; step++) {
            const f1 = beta * s * i;
            const ds1 = (1 - s - i) * waning - f1;
            const di1 = f1 - i * recovery;
            const s2 = s + ds1 / 2;
            const i2 = i + di1 / 2;
            const f2 = beta * s2 * i2;
            const ds2 = (1 - s2 - i2) * waning - f2;
            const di2 = f2 - i2 * recovery;
            const s3 = s + ds2 / 2;
            const i3 = i + di2 / 2;
            const f3 = beta * s3 * i3;
            const ds3 = (1 - s3 - i3) * waning - f3;
            const di3 = f3 - i3 * recovery;
            const s4 = s + ds3;
            const i4 = i + di3;
            const f4 = beta * s4 * i4;
            s += (ds1 + 2 * (ds2 + ds3) + (1 - s4 - i4) * waning - f4) * (1 / 6);
            i += (di1 + 2 * (di2 + di3) + f4 - i4 * recovery) * (1 / 6);
          }
          heap[state + lane] = s;
          heap[state + LANES + lane] = i;
        }
      }
    },
  };
}
