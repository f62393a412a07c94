// Builds the parts that every edition of the lab is made from.

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { transform } from "esbuild";
import { bundle } from "./bundle";
import { buildEngine, type Effort, WHOLE_ENGINE } from "./engine";
import { type Files, GO_OUTPUT, hashedPath, readTree } from "./files";
import { licences } from "./licences";
import { Typesetter } from "./math";

export interface Asset {
  /** The name that the app asks for. */
  path: string;
  /** Its content-hashed place in the site. */
  file: string;
  content: Buffer;
  /** The content as text, for the single file and the script twin; src/platform/assets.ts unpacks it. */
  packed: string;
  /** It only shortens a first visit, so neither the single file nor the offline copy needs it. */
  isHeadStart: boolean;
}

export interface Lab {
  script: string;
  styles: string;
  /** Runs after the script, and says so if that did not start. */
  startCheck: string;
  assets: Asset[];
  /** The posters' pictures, by their place in the site. Only an <img> loads them. */
  tiles: Files;
  licences: string;
}

function toAsset(path: string, content: Buffer): Asset {
  const isCompressed = /\.(png|jpe?g|wasm)$/.test(path);
  const packed = (isCompressed ? content : gzipSync(content)).toString("base64");
  const isHeadStart = /^(engine|posters)\//.test(path) && path !== WHOLE_ENGINE;
  return { path, file: hashedPath(path, content), content, packed, isHeadStart };
}

async function workerSource(goOutput: string): Promise<string> {
  const runtime = await transform(readFileSync(`${goOutput}/wasm_exec.js`), { minify: true });
  return runtime.code + (await bundle("src/engine/worker.ts")).script;
}

export async function buildLab(effort: Effort, goOutput = GO_OUTPUT): Promise<Lab> {
  const typesetter = new Typesetter();
  const catalogue = typesetter.typesetJson(
    "catalogue.json",
    readFileSync(`${goOutput}/content/catalogue.json`),
  );

  const engine = await buildEngine(goOutput, effort);
  const assets = [...engine.files].map(([path, content]) => toAsset(path, content));
  for (const [path, content] of readTree(`${goOutput}/content/assets`)) {
    assets.push(
      toAsset(path, path.startsWith("lessons/") ? typesetter.typesetJson(path, content) : content),
    );
  }
  const manifest = assets.map(({ path, file, content }) => [path, { file, size: content.length }]);

  const tiles = [...readTree(`${goOutput}/content/tiles`)];

  const app = await bundle("src/main.tsx", {
    modules: {
      assets: JSON.stringify(Object.fromEntries(manifest)),
      parts: JSON.stringify(engine.parts),
      catalogue: catalogue.toString(),
      syllabus: readFileSync(`${goOutput}/content/syllabus.json`, "utf8"),
      worker: JSON.stringify(await workerSource(goOutput)),
    },
  });
  return {
    script: app.script,
    styles: typesetter.stylesheet() + app.styles,
    startCheck: (await bundle("src/platform/start-check.ts")).script,
    assets,
    tiles: new Map(tiles.map(([name, content]) => [`assets/tiles/${name}`, content])),
    licences: licences(goOutput),
  };
}
