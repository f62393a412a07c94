import { edition, hasOrigin, isFramed } from "./environment";
import { reportHeight } from "./frame-height";
import { startOffline } from "./offline";
import { startScorm } from "./scorm";
import { surviveTranslation } from "./translation";

/** Connects the lab to whatever delivered it. Call it once, before the first render. */
export function startPlatform(): void {
  document.getElementById("start-up")?.remove();
  surviveTranslation();
  if (edition === "scorm") startScorm();
  if (isFramed) reportHeight();
  // A figure in someone else's page should not download the whole course.
  else if (edition === "site" && hasOrigin) startOffline();
}
