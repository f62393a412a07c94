// The engine ships as xz streams. Go's wasm repeats itself over distances that gzip cannot see,
// so this is about 30% smaller, and it does not depend on the host compressing anything.

import { existsSync, readFileSync, rmSync } from "node:fs";
import lzma from "lzma-native";
import { type Files, shortHash, writeTree } from "./files";
import { clearLineTables } from "./line-tables";
import { withOneDataSegment } from "./wasm-data";

/** A draft has the whole engine alone, not compressed at all. */
export type Effort = "draft" | "release";

/** The last result is kept beside the wasm, for the next build. */
async function compress(file: string): Promise<Buffer> {
  const wasm = withOneDataSegment(readFileSync(file), clearLineTables);
  const folder = `${file}-xz`;
  const name = `${shortHash(wasm)}.xz`;
  if (existsSync(`${folder}/${name}`)) return readFileSync(`${folder}/${name}`);

  const compressed = await lzma.compress(wasm, { preset: 6 });
  rmSync(folder, { recursive: true, force: true });
  writeTree(folder, new Map([[name, compressed]]));
  return compressed;
}

// The names end in .wasm because some hosts refuse to serve an extension that they do not know.
export const WHOLE_ENGINE = "engine/whole.wasm";

/** The engine's files by asset path, and for each page the path of the part that it starts with. */
export async function buildEngine(
  goOutput: string,
  effort: Effort,
): Promise<{ files: Files; parts: Record<string, string> }> {
  const whole = `${goOutput}/engine.wasm`;
  if (effort === "draft")
    return { files: new Map([[WHOLE_ENGINE, readFileSync(whole)]]), parts: {} };

  const names: Record<string, string> = JSON.parse(
    readFileSync(`${goOutput}/content/parts.json`, "utf8"),
  );
  const pathOf = (part: string) => `engine/${part}.wasm`;
  const sources = new Map([
    [WHOLE_ENGINE, whole],
    ...Object.values(names).map(
      (part) => [pathOf(part), `${goOutput}/parts/${part}.wasm`] as const,
    ),
  ]);
  const files = await Promise.all(
    [...sources].map(async ([path, file]) => [path, await compress(file)] as const),
  );
  const parts = Object.entries(names).map(([page, part]) => [page, pathOf(part)]);
  return { files: new Map(files), parts: Object.fromEntries(parts) };
}
