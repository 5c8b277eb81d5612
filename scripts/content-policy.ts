import type { Plugin } from "vite";

const SOURCES = [
  "https://raw.githubusercontent.com",
  "https://archive-api.open-meteo.com",
  "http://127.0.0.1:*",
  "http://localhost:*",
];

/** Plotly writes style sheets of its own, and the kernels are WebAssembly. */
function policy(): string {
  const extra = process.env.ZEITGEBER_SOURCES?.split(/\s+/).filter(Boolean) ?? [];
  return [
    "default-src 'self'",
    "script-src 'self' 'wasm-unsafe-eval'",
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    `connect-src 'self' ${[...SOURCES, ...extra.map((address) => new URL(address).origin)].join(" ")}`,
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

/** Puts the Content-Security-Policy in the built page, so that it holds on any static host. */
export function contentPolicy(): Plugin {
  return {
    name: "content-policy",
    apply: "build",
    transformIndexHtml: (html) =>
      html.replace(
        /<meta charset[^>]*>/,
        `$&\n    <meta http-equiv="Content-Security-Policy" content="${policy()}" />`,
      ),
  };
}
