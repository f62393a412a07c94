// How this copy of the lab was delivered, and where it is running.

function meta(name: string): string | undefined {
  return document.querySelector<HTMLMetaElement>(`meta[name="pixelwave-${name}"]`)?.content;
}

/** The builder stamps each page with the package that it belongs to. */
export const edition = meta("edition") as "site" | "single-file" | "scorm";

/** Changes whenever any file of the lab does. */
export const release = meta("release") ?? "";

/** The query of the assignment that this SCORM package was made for, if it was made for one. */
export const packagedAssignment = meta("assignment");

export const isFramed = window.parent !== window;

function sharesTopOrigin(): boolean {
  try {
    return window.top?.origin === window.origin;
  } catch {
    return false;
  }
}

/** In a frame of another origin's page, browsers may give the lab separate, short-lived storage. */
export const isInAnotherSite = isFramed && !sharesTopOrigin();

export const isLocalFile = location.protocol === "file:";

/** A sandboxed frame and a local file have no origin, so they may not fetch their own neighbours. */
export const hasOrigin = !isLocalFile && window.origin !== "null";

/** Where the whole lab can be downloaded as one file, if this copy has one beside it. */
export const singleFileUrl = edition === "site" ? "pixelwave.html" : undefined;
