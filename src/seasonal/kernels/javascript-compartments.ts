import { LANES, type Routines } from "./kernels.ts";

export function compartmentRoutines(heap: Float64Array): Pick<Routines, "sirs"> {
  return {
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
