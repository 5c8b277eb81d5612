import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

export default defineConfig({
  base: "./",
  plugins: [react()],
  // Plotly's modules expect Node's name for it.
  define: { global: "globalThis" },
  worker: { format: "es" },
  build: {
    outDir: "dist/site",
    target: "es2023",
    chunkSizeWarningLimit: 2000,
    reportCompressedSize: false,
  },
});
