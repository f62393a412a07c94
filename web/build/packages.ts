// Makes the single file and the two zips from dist/site, with any images that a teacher has put
// there. Run it with `make dist`.

import { readFileSync } from "node:fs";
import { zipSync } from "fflate";
import { DIST, type Files, megabytes, readTree, SITE, writeTree } from "./files";
import { scormPackage } from "./scorm";

function zip(files: Files): Buffer {
  // A fixed date makes the same site give the same zip.
  const mtime = new Date(2020, 0, 1);
  const level = process.argv.includes("--draft") ? 0 : 6;
  return Buffer.from(zipSync(Object.fromEntries(files), { mtime, level }));
}

const site = readTree(SITE);
const packages: Files = new Map([
  ["pixelwave.html", readFileSync(`${SITE}/pixelwave.html`)],
  ["pixelwave-site.zip", zip(site)],
  ["pixelwave-scorm.zip", zip(scormPackage(site))],
]);
writeTree(DIST, packages);
for (const [name, content] of packages) {
  console.log(`Built dist/${name} (${megabytes(content.length)})`);
}
