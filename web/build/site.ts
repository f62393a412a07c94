import { bundle } from "./bundle";
import { type Files, hashedPath, integrity, shortHash } from "./files";
import { ICON_BACKGROUND, icon } from "./icon";
import type { Lab } from "./lab";
import { metaTag, page } from "./page";
import { scormMaker } from "./scorm";
import { singleFile } from "./single-file";

/** The files of the hosted site. */
export async function site(lab: Lab): Promise<Files> {
  const files: Files = new Map();
  for (const { file, content, isHeadStart } of lab.assets)
    if (!isHeadStart) files.set(file, content);
  function addHashed(path: string, content: Buffer | string): string {
    const file = hashedPath(path, Buffer.from(content));
    files.set(file, Buffer.from(content));
    return file;
  }

  const icons = [192, 512].map((size) => ({
    src: addHashed(`icon-${size}.png`, icon(size)),
    sizes: `${size}x${size}`,
    type: "image/png",
    purpose: "any maskable",
  }));
  files.set("manifest.webmanifest", webManifest(icons));

  const head = [
    metaTag("edition", "site"),
    `<link rel="apple-touch-icon" href="${icons[0].src}">`,
    `<link rel="stylesheet" href="${addHashed("app.css", lab.styles)}">`,
    `<script defer src="${addHashed("app.js", lab.script)}"></script>`,
    `<script defer src="${addHashed("start-check.js", lab.startCheck)}"></script>`,
  ];
  // The page names the script, which names every asset, so its hash covers the whole release.
  const id = shortHash(page(head, []));
  files.set("index.html", page([metaTag("release", id), ...head], []));

  // The files so far are what the service worker keeps. The rest are no use offline.
  files.set("service-worker.js", await serviceWorker(id, files));
  files.set("embed.js", Buffer.from((await bundle("src/embed/index.ts")).script));
  files.set("licences.txt", Buffer.from(lab.licences));
  files.set("pixelwave.html", singleFile(lab));
  for (const [file, content] of lab.tiles) files.set(file, content);
  for (const { file, content, packed } of lab.assets) {
    files.set(file, content);
    files.set(`${file}.js`, Buffer.from(`document.currentScript.dataset.packed="${packed}";`));
  }
  // Last, since it lists the others.
  files.set("scorm-maker.js", await scormMaker(files));
  return files;
}

function webManifest(icons: object[]): Buffer {
  const manifest = {
    name: "Pixelwave",
    short_name: "Pixelwave",
    description: "A lab for learning image processing",
    start_url: "./",
    scope: "./",
    display: "standalone",
    background_color: "#ffffff",
    theme_color: ICON_BACKGROUND,
    icons,
  };
  return Buffer.from(JSON.stringify(manifest, null, 2));
}

async function serviceWorker(id: string, kept: Files): Promise<Buffer> {
  const files = Object.fromEntries([...kept].map(([path, content]) => [path, integrity(content)]));
  const { script } = await bundle("src/service-worker/index.ts", {
    constants: { RELEASE: { id, files } },
  });
  return Buffer.from(script);
}
