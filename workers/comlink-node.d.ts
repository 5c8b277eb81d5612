declare module "comlink/dist/esm/node-adapter.mjs" {
  export default function nodeAdapter(port: object): import("comlink").Endpoint;
}
