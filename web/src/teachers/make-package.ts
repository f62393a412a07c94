// Has scorm-maker.js make a SCORM package. That script is fetched only when one is asked for.

import { edition, hasOrigin, release } from "../platform/environment";
import type { MakePackage } from "../platform/scorm/package";

/** Why this copy of the lab cannot make a package, if it cannot. */
export function packagingObstacle(): string | undefined {
  if (edition === "site" && hasOrigin) return undefined;
  return "This copy of the lab cannot read the files that a SCORM package is made from. Open a hosted copy of Pixelwave in a tab of its own, and add this page's address to it, from # onwards.";
}

function loadMaker(): Promise<MakePackage> {
  const script: HTMLScriptElement & { maker?: MakePackage } = document.createElement("script");
  return new Promise<MakePackage>((resolve, reject) => {
    script.onload = script.onerror = () =>
      script.maker
        ? resolve(script.maker)
        : reject(new Error("scorm-maker.js did not load; check the connection and try again"));
    script.src = `scorm-maker.js?${release}`;
    document.head.append(script);
  }).finally(() => script.remove());
}

export const makePackage: MakePackage = async (...request) => (await loadMaker())(...request);
