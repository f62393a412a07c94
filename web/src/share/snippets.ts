// The texts that Share offers.

import { formatLink, type Link } from "../state/link";

/** For a host that does not listen to the lab's reports: most figures fit it in a course's column. */
const FIXED_HEIGHT = 900;

/** A query before the fragment is left out: it is the host's, and may hold a sign-in token. */
function pageUrl(): string {
  return location.href.replace(/[?#].*/s, "");
}

function attributes(values: Record<string, string | number | undefined>): string {
  const escapes: Record<string, string> = { "&": "&amp;", '"': "&quot;", "<": "&lt;", ">": "&gt;" };
  return Object.entries(values)
    .filter(([, value]) => value)
    .map(([name, value]) => `${name}="${String(value).replace(/[&"<>]/g, (c) => escapes[c])}"`)
    .join(" ");
}

export function linkText(link: Link): string {
  return pageUrl() + formatLink(link);
}

export function iframeCode(link: Link, title: string): string {
  return `<iframe ${attributes({
    src: linkText({ ...link, options: { ...link.options, embed: "1" } }),
    title,
    width: "100%",
    height: FIXED_HEIGHT,
    style: "border: 0",
    loading: "lazy",
    allow: "fullscreen; clipboard-write; camera",
  })}></iframe>`;
}

/** A plain frame, which still shows where an editor removes the script or an unknown element. */
export function selfSizingCode(link: Link, title: string): string {
  const script = attributes({ src: new URL("embed.js", pageUrl()).href });
  return `${iframeCode(link, title)}<script ${script} defer></script>`;
}
