import { LANES, type Routines } from "./kernels.ts";

type TableRoutines = Pick<
  Routines,
  | "addLinear"
  | "addSquare"
  | "exponentiate"
  | "rescale"
  | "product"
  | "relativeChange"
  | "difference"
  | "sumProducts"
  | "windowMeans"
>;

const LANE = LANES - 1;

export function tableRoutines(heap: Float64Array): TableRoutines {
  return {
    addLinear(out, x, rows, slope) {
      for (let i = 0; i < rows * LANES; i++)
        heap[out + i] += heap[slope + (i & LANE)] * heap[x + i];
    },
    addSquare(out, x, rows, slope, centre) {
      for (let i = 0; i < rows * LANES; i++) {
        const gap = heap[x + i] - heap[centre + (i & LANE)];
        heap[out + i] += heap[slope + (i & LANE)] * gap * gap;
      }
    },
    exponentiate(out, rows) {
      for (let i = 0; i < rows * LANES; i++) heap[out + i] = Math.exp(heap[out + i]);
    },
    rescale(out, x, rows, offset, slope) {
      for (let i = 0; i < rows * LANES; i++) {
        heap[out + i] = heap[offset + (i & LANE)] + heap[slope + (i & LANE)] * heap[x + i];
      }
    },
    product(out, a, b, rows, factor) {
      for (let i = 0; i < rows * LANES; i++) {
        heap[out + i] = Math.max(1e-100, heap[factor + (i & LANE)] * heap[a + i] * heap[b + i]);
      }
    },
    relativeChange(out, base, rows, factor) {
      for (let i = 0; i < rows * LANES; i++) {
        heap[out + i] = (heap[out + i] / heap[base + i] - 1) * factor;
      }
    },
    difference(out, base, rows, factor) {
      for (let i = 0; i < rows * LANES; i++)
        heap[out + i] = (heap[out + i] - heap[base + i]) * factor;
    },
    sumProducts(out, a, b, c, rows) {
      heap.fill(0, out, out + LANES);
      for (let i = 0; i < rows * LANES; i++) {
        heap[out + (i & LANE)] += heap[a + i] * heap[b + i] * heap[c + i];
      }
    },
    windowMeans(out, x, rows, stride, width) {
      for (let row = 0; row < rows; row++) {
        for (let lane = 0; lane < LANES; lane++) {
          let total = 0;
          for (let k = 0; k < width; k++) total += heap[x + (row * stride + k) * LANES + lane];
          heap[out + row * LANES + lane] = total / width;
        }
      }
    },
  };
}
