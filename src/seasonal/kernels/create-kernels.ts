import { compartmentRoutines } from "./javascript-compartments.ts";
import { lossRoutines } from "./javascript-losses.ts";
import { tableRoutines } from "./javascript-tables.ts";
import type { Backend, Kernels, Routines } from "./kernels.ts";
import { SIMD_BASE64 } from "./simd.generated.ts";

const PAGE_BYTES = 65_536;

/** The module keeps its constants in the first entries of the heap. Tables start after them. */
export const RESERVED_ENTRIES = 1024;

let compiled: WebAssembly.Module | null | undefined;

/** Null where WebAssembly or its SIMD instructions are missing or forbidden. */
function simdModule(): WebAssembly.Module | null {
  if (compiled === undefined) {
    try {
      compiled = new WebAssembly.Module(Uint8Array.from(atob(SIMD_BASE64), (c) => c.charCodeAt(0)));
    } catch {
      compiled = null;
    }
  }
  return compiled;
}

export function defaultBackend(): Backend {
  return simdModule() ? "simd" : "javascript";
}

/** The routines over a new, zeroed heap of at least `entries` values. */
export function createKernels(entries: number, backend: Backend = defaultBackend()): Kernels {
  const module = backend === "simd" && simdModule();
  if (!module) {
    const heap = new Float64Array(entries);
    return { heap, ...tableRoutines(heap), ...compartmentRoutines(heap), ...lossRoutines(heap) };
  }
  const pages = Math.ceil((entries * Float64Array.BYTES_PER_ELEMENT) / PAGE_BYTES);
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  const { exports } = new WebAssembly.Instance(module, { env: { memory } });
  return { heap: new Float64Array(memory.buffer), ...(exports as unknown as Routines) };
}
