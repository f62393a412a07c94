// The site as a SCORM 1.2 package. `make dist` and the teachers' page both make theirs with this.

import { zipSync } from "fflate";

/** Contents by relative path. */
type Files = ReadonlyMap<string, Uint8Array>;

export interface PackagedAssignment {
  title: string;
  /** The query of its link. */
  query: string;
}

export type MakePackage = (
  assignment: PackagedAssignment,
  onProgress: (done: number) => void,
) => Promise<Uint8Array<ArrayBuffer>>;

/** A package is neither installed, embedded nor downloaded, and makes no packages. */
const HOSTED_ONLY = [
  "service-worker.js",
  "manifest.webmanifest",
  "embed.js",
  "pixelwave.html",
  "scorm-maker.js",
];

/** These serve a sandboxed frame, which cannot report a score, and would make the upload half as large again. */
const PART_AS_SCRIPT = /^assets\/engine\/(?!whole-).*\.js$/;

export function belongsInPackage(path: string): boolean {
  return !HOSTED_ONLY.includes(path) && !PART_AS_SCRIPT.test(path);
}

/** Makes text safe in XML and in HTML, between tags or in a quoted attribute. */
function escapeText(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

const SITE_EDITION = '<meta name="pixelwave-edition" content="site">';

function packagedPage(page: string, assignment?: PackagedAssignment): string {
  if (!page.includes(SITE_EDITION)) throw new Error("index.html is not the site's page");
  const tags = [
    SITE_EDITION.replace("site", "scorm"),
    assignment && `<meta name="pixelwave-assignment" content="${escapeText(assignment.query)}">`,
  ];
  return page.replace(SITE_EDITION, () => tags.join(""));
}

/** One SCO, which is the assignment, or without one the whole lab. */
export function scormPackage(site: Files, assignment?: PackagedAssignment): Files {
  const encode = (text: string) => new TextEncoder().encode(text);
  const files = new Map([...site].filter(([path]) => belongsInPackage(path)));
  const page = new TextDecoder().decode(site.get("index.html"));
  files.set("index.html", encode(packagedPage(page, assignment)));
  const title = assignment?.title ?? "Pixelwave: an image-processing lab";
  return new Map([["imsmanifest.xml", encode(manifest([...files.keys()], title))], ...files]);
}

export function zip(files: Files, level: 0 | 6 = 6): Uint8Array<ArrayBuffer> {
  // A fixed date makes the same files give the same zip.
  return zipSync(Object.fromEntries(files), {
    mtime: new Date(2020, 0, 1),
    level,
  }) as Uint8Array<ArrayBuffer>;
}

/**
 * It has no adlcp:masteryscore. Given one, Moodle marks a student who leaves below it as failed,
 * and then reopens the attempt for review only.
 */
function manifest(paths: string[], title: string): string {
  // Percent-encoding also leaves nothing that XML would need escaped in these attributes.
  const hrefs = paths.map((path) => path.split("/").map(encodeURIComponent).join("/"));
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="pixelwave" version="1"
  xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
  xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>${escapeText(title)}</title>
      <item identifier="lab" identifierref="site" isvisible="true">
        <title>${escapeText(title)}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="site" type="webcontent" adlcp:scormtype="sco" href="index.html">
${hrefs.map((href) => `      <file href="${href}"/>`).join("\n")}
    </resource>
  </resources>
</manifest>
`;
}
