import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { thumbnails } from "./scripts/thumbnails-plugin.ts";

/** Writes `sw.js`, which stores the whole site. The page itself comes from the network if it can, so it is never stale. */
const offline = VitePWA({
  injectRegister: false,
  manifest: false,
  workbox: {
    globPatterns: ["**/*"],
    // Every browser that runs the engine reads WOFF2.
    globIgnores: ["**/*.{woff,ttf}"],
    maximumFileSizeToCacheInBytes: 10e6,
    inlineWorkboxRuntime: true,
    skipWaiting: true,
    clientsClaim: true,
    directoryIndex: null,
    navigateFallback: null,
    runtimeCaching: [
      {
        urlPattern: ({ request }) => request.mode === "navigate",
        handler: "NetworkOnly",
        options: { precacheFallback: { fallbackURL: "index.html" } },
      },
    ],
  },
});

export default defineConfig({
  base: "./",
  plugins: [react(), thumbnails(), offline],
  // Plotly's CommonJS source expects Node's name for the global object.
  define: { global: "globalThis" },
  // Packages found only when the worker starts would make the dev server reload the page.
  optimizeDeps: { entries: ["index.html", "workers/*.worker.ts"] },
  worker: { format: "es" },
  server: { host: "127.0.0.1" },
  preview: { host: "127.0.0.1" },
  build: { outDir: "dist/site", chunkSizeWarningLimit: 2000, reportCompressedSize: false },
});
