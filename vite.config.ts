import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

export default defineConfig({
  base: "./",
  plugins: [react()],
  // Plotly's CommonJS source expects Node's name for the global object.
  define: { global: "globalThis" },
  // Packages found only when the worker starts would make the dev server reload the page.
  optimizeDeps: { entries: ["index.html", "workers/*.worker.ts"] },
  worker: { format: "es" },
  server: { host: "127.0.0.1" },
  preview: { host: "127.0.0.1" },
  build: { outDir: "dist/site", chunkSizeWarningLimit: 2000, reportCompressedSize: false },
});
