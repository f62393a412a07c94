// Keeps one figure's frame in step with its settings. There is one request at a time, always for the
// newest state, so a slow answer can never overtake a newer one.

import { Cancelled, engine } from "../engine/engine";
import type { Frame, ImageContent, Probe, Spot } from "../engine/frame";
import { ownImages } from "../pictures/own";
import { callWithPictures, PictureDropped } from "../pictures/supply";
import { fault, hold } from "../state/activity";
import { draggedFigure, dragging } from "../state/dragging";
import { sentenceOf } from "../state/notices";
import { route } from "../state/route";
import { Store } from "../state/store";
import type { Size } from "../ui/size";
import type { LiveFigure } from "./live-figure";
import { watchVisibility } from "./visibility";

/** An explanation that takes longer than this waits until the picture has caught up. */
const CHEAP_EXPLANATION_MS = 4;
/** A figure whose last exact frame took longer than this may follow a drag with drafts. */
const PROMPT_FRAME_MS = 6;
/** How long a drag must rest before a costly explanation, or the exact frame after a draft, is worked out. */
const DRAG_REST_MS = 150;
/** How long a dragged control waits for its frame before it is redrawn alone. */
const PROMPT_ANSWER_MS = 35;
/** Stands in for the size of a panel that has not been laid out yet. */
const UNMEASURED_SIDE = 256;

export interface Shown {
  frame: Frame;
  probe: Probe | null;
  /** Whether the frame, and the probe, are those of the current settings. */
  isCurrent: boolean;
  probeIsCurrent: boolean;
  failure?: string;
  /** How many frames have arrived. */
  frames: number;
}

/** Two keys: one changes whenever the panels would, the other whenever the explanation would. */
interface Keys {
  panels: string;
  probe: string;
}

export class Driver {
  readonly figure: LiveFigure;
  readonly shown: Store<Shown>;
  readonly isWorking = new Store(false);

  #visibility = watchVisibility(() => this.#update());
  #sizes: Size[] = [];
  #hover?: Spot;
  #channel = 0;

  #drawn: Keys = { panels: "", probe: "" };
  #seen = "";
  #explainsCheaply = false;
  #isSlow = false;
  #lateAnswer?: ReturnType<typeof setTimeout>;
  #endRest?: () => void;
  #clearFault?: () => void;

  constructor(figure: LiveFigure) {
    this.figure = figure;
    this.shown = new Store<Shown>({
      frame: figure.spec.outline,
      probe: null,
      isCurrent: false,
      probeIsCurrent: false,
      frames: 0,
    });
  }

  /** Follows the link and the student's images until the returned function is called. */
  start(): () => void {
    const stops = [route, ownImages, dragging].map((store) =>
      store.subscribe(() => this.#update()),
    );
    return () => {
      for (const stop of stops) stop();
      this.#visibility.stop();
      clearTimeout(this.#lateAnswer);
      this.#clearFault?.();
    };
  }

  /** The figure computes while this element, or any other that it watches, is in view. */
  watch(element: Element): () => void {
    return this.#visibility.watch(element);
  }

  resize(panel: number, size: Size): void {
    this.#sizes[panel] = size;
    this.#update();
  }

  /** Explains the sample under the pointer in place of the pinned one. */
  hover(spot: Spot | undefined): void {
    this.#hover = spot;
    this.#update();
  }

  showChannel(channel: number): void {
    this.#channel = channel;
    this.#update();
  }

  retry(): void {
    this.#drawn = { panels: "", probe: "" };
    this.#publish({});
    this.#update();
  }

  #wanted() {
    const { settings, ...names } = this.figure.request();
    const probeKey = this.figure.own("probe");
    const { [probeKey]: pinned, ...rest } = settings;
    const hover = this.#hover;
    const probe = hover ? `${hover.panel},${hover.x},${hover.y}` : pinned;
    const revisions = Object.values(rest).map((name) => ownImages.value[name]?.revision);
    const panels = JSON.stringify([rest, revisions, this.#sizes, devicePixelRatio]);
    return {
      request: {
        ...names,
        settings: probe === undefined ? rest : { ...rest, [probeKey]: probe },
        channel: this.#channel,
      },
      keys: { panels, probe: `${panels}${probe},${this.#channel}` },
      pinned,
    };
  }

  #isBehind(): boolean {
    const isHere = (route.value.page || "home") === this.figure.lesson;
    return (
      isHere && this.#visibility.isVisible() && this.#wanted().keys.probe !== this.#drawn.probe
    );
  }

  #update(): void {
    const { keys, pinned } = this.#wanted();
    // Pinning the sample under the pointer needs no new frame, but the figure must show that it is kept.
    const state = `${keys.probe},${pinned}`;
    // A figure out of view may share the dragged setting, and can show it once the drag ends.
    const isUnseen = dragging.value && !this.#visibility.isVisible();
    if (state !== this.#seen && !isUnseen) {
      this.#seen = state;
      // In a drag, a prompt answer redraws the controls together with the panels.
      if (dragging.value)
        this.#lateAnswer ??= setTimeout(() => this.#publish({}), PROMPT_ANSWER_MS);
      else this.#publish({});
      if (!this.#isBystander()) this.#endRest?.();
    }
    if (!dragging.value) this.#endRest?.();
    this.#reportFault();
    if (!this.isWorking.value && this.#isBehind()) void this.#catchUp();
  }

  #publish(changes: Partial<Shown>): void {
    clearTimeout(this.#lateAnswer);
    this.#lateAnswer = undefined;
    const { keys } = this.#wanted();
    this.shown.patch({
      ...changes,
      isCurrent: keys.panels === this.#drawn.panels,
      probeIsCurrent: keys.probe === this.#drawn.probe,
    });
  }

  #reportFault(): void {
    if (this.shown.value.failure && this.#visibility.isVisible() && !this.#isBehind()) {
      this.#clearFault ??= fault();
    } else {
      this.#clearFault?.();
      this.#clearFault = undefined;
    }
  }

  async #catchUp(): Promise<void> {
    this.isWorking.set(true);
    const release = hold();
    // Changes made together, such as the sizes of all the panels, become one request.
    await Promise.resolve();
    while (this.#isBehind()) {
      const seen = this.#seen;
      if (dragging.value && this.#canWait()) await this.#rest();
      // A drag that went on meanwhile has not rested.
      if (dragging.value && this.#isBystander() && this.#seen !== seen) continue;
      await this.#draw();
    }
    this.isWorking.set(false);
    this.#reportFault();
    release();
  }

  /** Whether the drag is in another figure, which shares a setting with this one. */
  #isBystander(): boolean {
    return (draggedFigure() ?? this.figure.spec.id) !== this.figure.spec.id;
  }

  /** In a drag, the engine is kept free for the panels of the figure that is dragged. */
  #canWait(): boolean {
    if (this.#isBystander()) return true;
    if (this.#wanted().keys.panels !== this.#drawn.panels) return false;
    return this.shown.value.frame.draft || !this.#hover;
  }

  #rest(): Promise<void> {
    return new Promise((resolve) => {
      this.#endRest = resolve;
      setTimeout(resolve, DRAG_REST_MS);
    });
  }

  async #draw(): Promise<void> {
    const { request, keys } = this.#wanted();
    const { frame: last, frames, failure } = this.shown.value;
    const hasCaughtUp = keys.panels === this.#drawn.panels;
    const isProbeOnly = hasCaughtUp && !last.draft;
    const hurried = dragging.value && this.#isSlow && !hasCaughtUp;
    const explain = isProbeOnly || this.#explainsCheaply;
    const held = imagesOf(last);
    const screen = {
      sizes: this.#sizes,
      side: UNMEASURED_SIDE,
      density: devicePixelRatio,
      held: held.map(({ tile }) => tile.key),
    };
    const start = performance.now();
    try {
      const frame = await callWithPictures("draw", { ...request, screen, explain, hurried });
      const time = performance.now() - start;
      if (isProbeOnly) this.#explainsCheaply = time < CHEAP_EXPLANATION_MS;
      // One quick frame in a drag says nothing of the next, which may be of a larger picture.
      else if (!frame.draft) this.#isSlow = hurried || time > PROMPT_FRAME_MS;
      // A draft's numbers are not to be trusted, so the last exact ones stay, dimmed.
      if (frame.draft) Object.assign(frame, { readouts: last.readouts, score: last.score });
      const isExplained = explain && !frame.draft;
      this.#drawn = { panels: keys.panels, probe: isExplained ? keys.probe : "" };
      this.#publish({
        failure: undefined,
        ...(isExplained && { probe: frame.probe }),
        ...((!isProbeOnly || failure) && { frame: withHeldTiles(frame, held), frames: frames + 1 }),
      });
    } catch (error) {
      if (error instanceof PictureDropped && this.#wanted().keys.panels !== keys.panels) return;
      // Cancelling means stop, also for what was asked for in the meantime.
      this.#drawn = error instanceof Cancelled ? this.#wanted().keys : keys;
      this.#publish({ failure: sentenceOf(error) });
    }
  }
}

function imagesOf(frame: Frame): ImageContent[] {
  return frame.panels.flatMap(({ content }) => (content.kind === "image" ? [content] : []));
}

function buffersOf(images: ImageContent[]): Set<ArrayBuffer> {
  return new Set(images.map(({ tile }) => tile.pixels.buffer));
}

/** The engine leaves out the bytes of tiles that the page already has, and gets those of the others back. */
function withHeldTiles(frame: Frame, held: ImageContent[]): Frame {
  for (const image of imagesOf(frame)) {
    const old = held.find(({ tile }) => tile.key === image.tile.key);
    if (!old) continue;
    image.tile.pixels = old.tile.pixels;
    image.description = old.description;
  }
  const kept = buffersOf(imagesOf(frame));
  engine.giveBack([...buffersOf(held)].filter((buffer) => !kept.has(buffer)));
  return frame;
}
