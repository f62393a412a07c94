// Tells the page that frames the lab how tall the lab is, in the two dialects that course sites know.

import { hasOrigin } from "./environment";

/** The waits between hellos double from the first to the longest. */
const HELLO_MS = { first: 250, longest: 2000 };

/** The height of the content. Unlike scrollHeight, it can fall below the frame's own height. */
function contentHeight(): number {
  return Math.ceil(document.documentElement.getBoundingClientRect().height);
}

/** The host may be any site, and a height is no secret. */
function tellHost(message: object): void {
  window.parent.postMessage(message, "*");
}

function tellH5pHost(action: string, fields: object = {}): void {
  tellHost({ context: "h5p", action, ...fields });
}

export function reportHeight(): void {
  let hostSpeaksH5p = false;

  function report() {
    const height = contentHeight();
    // A frame in a hidden tab or a closed section has no layout yet.
    if (height === 0) return;
    // Canvas, and embed.js.
    tellHost({ subject: "lti.frameResize", height });
    // Moodle. The host shrinks the frame to clientHeight first, so the true height avoids a flicker.
    if (hostSpeaksH5p) tellH5pHost("prepareResize", { scrollHeight: height, clientHeight: height });
    // H5P's script addresses its replies to our origin, so a sandboxed frame never hears them.
    else if (!hasOrigin) tellH5pHost("resize", { scrollHeight: height });
  }

  window.addEventListener("message", ({ source, data }) => {
    if (source !== window.parent || data?.context !== "h5p") return;
    switch (data.action) {
      case "ready": // The host's script started after our first hello.
        tellH5pHost("hello");
        break;
      case "hello":
        hostSpeaksH5p = true;
        report();
        break;
      case "resize":
        report();
        break;
      case "resizePrepared":
        tellH5pHost("resize", { scrollHeight: contentHeight() });
        break;
    }
  });

  // H5P's script announces itself only to frames whose address holds "h5p", and it may start late.
  function greet(wait: number) {
    if (hostSpeaksH5p) return;
    // Each hello adds a listener to the host, and a sandboxed frame would never hear the answer.
    if (hasOrigin || wait === HELLO_MS.first) tellH5pHost("hello");
    else report();
    setTimeout(greet, wait, Math.min(2 * wait, HELLO_MS.longest));
  }
  greet(HELLO_MS.first);

  let reported = 0;
  function reportChange() {
    const height = contentHeight();
    if (height === reported) return;
    reported = height;
    report();
  }
  new ResizeObserver(reportChange).observe(document.documentElement);
  // Browsers pause resize observers in a frame that is off the screen, but it still loads.
  new MutationObserver(reportChange).observe(document.documentElement, {
    attributeFilter: ["data-state"],
  });
}
