// The engine ships as an xz stream. Go's wasm repeats itself over distances that gzip cannot see,
// so this is about 30% smaller, and it does not depend on the host compressing anything.

import { existsSync, readFileSync, rmSync } from "node:fs";
import lzma from "lzma-native";
import { shortHash, writeTree } from "./files";

/** A draft is not compressed at all. */
export type Effort = "draft" | "release";

/** Compresses the engine that Go built. The last result is kept beside it, for the next build. */
export async function compressedEngine(goOutput: string, effort: Effort): Promise<Buffer> {
  const wasm = readFileSync(`${goOutput}/engine.wasm`);
  if (effort === "draft") return wasm;
  const folder = `${goOutput}/xz`;
  const name = `${shortHash(wasm)}.xz`;
  if (existsSync(`${folder}/${name}`)) return readFileSync(`${folder}/${name}`);

  const compressed = await lzma.compress(wasm, { preset: 6 });
  rmSync(folder, { recursive: true, force: true });
  writeTree(folder, new Map([[name, compressed]]));
  return compressed;
}
