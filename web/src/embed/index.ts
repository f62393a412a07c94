// embed.js: fits every frame of this copy of the lab to its content. It also gives the page
// <pixelwave-lab lesson="lowpass" figure="…" settings="d0=30">, a frame that loads when it comes
// near the screen.

const labUrl = new URL("index.html", (document.currentScript as HTMLScriptElement).src).href;

/** Until the lab has reported its own height. */
const INITIAL_HEIGHT = "600px";

/** Takes up a message if it is this frame's report of its height. */
function fit(frame: HTMLIFrameElement | undefined, { source, data }: MessageEvent): void {
  if (!frame || source !== frame.contentWindow) return;
  if (data?.subject !== "lti.frameResize" || !Number.isFinite(data.height)) return;
  // Some course themes count a frame's border in its height.
  frame.style.boxSizing = "content-box";
  frame.style.height = `${data.height}px`;
}

function plainFrames(): HTMLIFrameElement[] {
  const folder = new URL(".", labUrl).href;
  return [...document.querySelectorAll("iframe")].filter(({ src }) => src.startsWith(folder));
}

function fitPlainFrames(): void {
  window.addEventListener("message", (event) => {
    for (const frame of plainFrames()) fit(frame, event);
  });
  // A lab that loaded before this script has already reported, and does so again when asked.
  for (const frame of plainFrames()) {
    frame.contentWindow?.postMessage({ context: "h5p", action: "resize" }, "*");
  }
}

class PixelwaveLab extends HTMLElement {
  static observedAttributes = ["lesson", "figure", "settings", "label"];

  #root = this.attachShadow({ mode: "open" });
  #frame: HTMLIFrameElement | undefined;

  #nearScreen = new IntersectionObserver(
    (entries) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      this.#nearScreen.disconnect();
      this.#load();
    },
    { rootMargin: "300px" },
  );

  #onMessage = (event: MessageEvent) => fit(this.#frame, event);

  connectedCallback() {
    this.style.display ||= "block";
    const placeholder = document.createElement("div");
    placeholder.style.height = INITIAL_HEIGHT;
    this.#root.replaceChildren(placeholder);
    this.#nearScreen.observe(this);
    window.addEventListener("message", this.#onMessage);
  }

  disconnectedCallback() {
    this.#nearScreen.disconnect();
    window.removeEventListener("message", this.#onMessage);
    this.#frame = undefined;
    this.#root.replaceChildren();
  }

  attributeChangedCallback() {
    if (this.#frame) this.#load();
  }

  #address(): string {
    const query = new URLSearchParams(this.getAttribute("settings") ?? "");
    const figure = this.getAttribute("figure");
    if (figure) query.set("figure", figure);
    query.set("embed", "1");
    return `${labUrl}#/${encodeURIComponent(this.getAttribute("lesson") ?? "")}?${query}`;
  }

  /** Always a new frame: changing an old one's address would add to the host's history. */
  #load() {
    const frame = document.createElement("iframe");
    frame.src = this.#address();
    frame.title =
      this.getAttribute("label") ?? `Pixelwave: ${this.getAttribute("lesson") ?? "lab"}`;
    frame.allow = "fullscreen; clipboard-write; camera";
    frame.style.cssText = "display: block; width: 100%; border: 0";
    frame.style.height = this.#frame?.style.height ?? INITIAL_HEIGHT;
    this.#frame = frame;
    this.#root.replaceChildren(frame);
  }
}

fitPlainFrames();

// Pasting the snippet twice loads this script twice.
if (!customElements.get("pixelwave-lab")) customElements.define("pixelwave-lab", PixelwaveLab);
