import { obtain } from "./arrays.ts";

export type Backend = "simd" | "javascript";

const PAGE_BYTES = 65_536;

/** A module keeps its constants in the first entries of the heap. Tables start after them. */
export const RESERVED_ENTRIES = 1024;

const compiled = new Map<string, WebAssembly.Module | null>();

/** Null where WebAssembly or its SIMD instructions are missing or forbidden. */
export function simdModule(base64: string): WebAssembly.Module | null {
  return obtain(compiled, base64, () => {
    try {
      return new WebAssembly.Module(Uint8Array.from(atob(base64), (c) => c.charCodeAt(0)));
    } catch {
      return null;
    }
  });
}

/** A module's routines over a new, zeroed heap of at least `entries` values, or else `fallback`'s. */
export function routinesOnHeap<Routines>(
  module: WebAssembly.Module | null,
  entries: number,
  fallback: (heap: Float64Array) => Routines,
): Routines & { heap: Float64Array } {
  if (!module) {
    const heap = new Float64Array(entries);
    return { heap, ...fallback(heap) };
  }
  const pages = Math.ceil((entries * Float64Array.BYTES_PER_ELEMENT) / PAGE_BYTES);
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  const { exports } = new WebAssembly.Instance(module, { env: { memory } });
  return { heap: new Float64Array(memory.buffer), ...(exports as Routines) };
}
