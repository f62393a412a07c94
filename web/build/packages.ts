// Makes the single file and the two zips from dist/site, with any images that a teacher has put
// there. Run it with `make dist`.

import { readFileSync } from "node:fs";
import { scormPackage, zip } from "../src/platform/scorm/package";
import { DIST, type Files, megabytes, readTree, SITE, writeTree } from "./files";

const level = process.argv.includes("--draft") ? 0 : 6;
const site = readTree(SITE);
const packages: Files = new Map([
  ["pixelwave.html", readFileSync(`${SITE}/pixelwave.html`)],
  ["pixelwave-site.zip", Buffer.from(zip(site, level))],
  ["pixelwave-scorm.zip", Buffer.from(zip(scormPackage(site), level))],
]);
writeTree(DIST, packages);
for (const [name, content] of packages) {
  console.log(`Built dist/${name} (${megabytes(content.length)})`);
}
