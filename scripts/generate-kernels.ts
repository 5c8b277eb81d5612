// Compiles the AssemblyScript kernels into a module that holds the binary as text, so that pages,
// workers and Node all load it the same way, with no request.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const COMPILER = "node_modules/assemblyscript/bin/asc.js";
const FOLDER = "src/seasonal/kernels";
const OPTIONS = "-O3 --enable simd --runtime stub --importMemory --noAssert --use abort=".split(
  " ",
);

const scratch = mkdtempSync(join(tmpdir(), "zeitgeber-"));
try {
  const binary = join(scratch, "simd.wasm");
  const source = `${FOLDER}/assembly/index.ts`;
  execFileSync(process.execPath, [COMPILER, source, "--outFile", binary, ...OPTIONS], {
    stdio: "inherit",
  });
  const text = readFileSync(binary, "base64");
  writeFileSync(`${FOLDER}/simd.generated.ts`, `export const SIMD_BASE64: string = "${text}";\n`);
} finally {
  rmSync(scratch, { recursive: true });
}
