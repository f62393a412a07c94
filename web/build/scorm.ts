import { belongsInPackage } from "../src/platform/scorm/package";
import { bundle } from "./bundle";
import type { Files } from "./files";

/** The script with which the teachers' page makes a SCORM package of the site's other files. */
export async function scormMaker(site: Files): Promise<Buffer> {
  const fetched = [...site].filter(([path]) => belongsInPackage(path) && path !== "index.html");
  const SITE = {
    page: String(site.get("index.html")),
    sizes: Object.fromEntries(fetched.map(([path, content]) => [path, content.length])),
  };
  return Buffer.from((await bundle("src/teachers/scorm-maker.ts", { constants: { SITE } })).script);
}
