// Modules that the site builder (web/build) makes.

declare module "virtual:assets" {
  /** For each logical path, its content-hashed file and its size in bytes. */
  const assets: Record<string, { file: string; size: number } | undefined>;
  export default assets;
}

declare module "virtual:parts" {
  /** For each page, the asset that holds its part of the engine. A draft has none. */
  const parts: Record<string, string>;
  export default parts;
}

declare module "virtual:worker" {
  /** The source of the engine's worker, Go's wasm_exec.js included. */
  const source: string;
  export default source;
}

declare module "*.css";
