import { defineConfig } from "vite";

/** The command line and its worker, side by side in one folder. */
export default defineConfig({
  publicDir: false,
  build: {
    ssr: true,
    target: "node20",
    outDir: "dist/node",
    rolldownOptions: {
      input: { cli: "src/cli/main.ts", worker: "workers/node-engine.worker.ts" },
      output: { chunkFileNames: "[name]-[hash].js" },
    },
  },
});
