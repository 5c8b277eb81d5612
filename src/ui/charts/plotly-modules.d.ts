declare module "plotly.js/lib/*.js" {
  const module: unknown;
  export default module;
}
