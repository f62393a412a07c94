import { readFileSync } from "node:fs";

/** The notices of everything that is shipped inside the lab. */
export function licences(goOutput: string): string {
  const files = {
    Pixelwave: "../LICENSE",
    "Go and golang.org/x/image": `${goOutput}/GO-LICENSE`,
    fflate: "node_modules/fflate/LICENSE",
    Preact: "node_modules/preact/LICENSE",
    "KaTeX's styles and fonts": "node_modules/katex/LICENSE",
  };
  const notices = Object.entries(files).map(
    ([name, file]) => `${name}\n\n${readFileSync(file, "utf8")}`,
  );
  // This package has no licence file of its own.
  notices.push(
    "xz-decompress\n\nMIT License, as above. By Tim Perry, based on xzwasm, (c) Steve Sanderson.\n" +
      "It contains walloc, (c) 2020 Igalia, S.L. (MIT), and xz-embedded (public domain).\n",
  );
  return notices.join(`\n${"-".repeat(72)}\n\n`);
}
