// scorm-maker.js: fetches the site's files and zips them as a SCORM package.

import { download } from "../platform/download";
import { type MakePackage, scormPackage, zip } from "../platform/scorm/package";

/**
 * Filled in by the builder: the size of each file that a package holds, and the page as it was
 * built, since a host may alter the one that it serves.
 */
declare const SITE: { page: string; sizes: Record<string, number> };

const AT_ONCE = 6;

async function fetchFile(path: string, size: number): Promise<Uint8Array> {
  const bytes = await download(path).catch((error: Error) => {
    throw new Error(`${error.message} (${path}); reload this page and try again`);
  });
  if (bytes.length === size) return bytes;
  throw new Error(`the server sent an incomplete or different file (${path})`);
}

const maker: MakePackage = async (assignment, onProgress) => {
  const wanted = Object.entries(SITE.sizes);
  const total = wanted.reduce((sum, [, size]) => sum + size, 0);
  const files = new Map<string, Uint8Array>([["index.html", new TextEncoder().encode(SITE.page)]]);
  let received = 0;
  for (let start = 0; start < wanted.length; start += AT_ONCE) {
    const some = wanted.slice(start, start + AT_ONCE);
    const contents = await Promise.all(some.map(([path, size]) => fetchFile(path, size)));
    for (const [index, [path, size]] of some.entries()) {
      files.set(path, contents[index]);
      received += size;
    }
    onProgress(received / total);
  }
  return zip(scormPackage(files, assignment));
};

Object.assign(document.currentScript as HTMLScriptElement, { maker });
