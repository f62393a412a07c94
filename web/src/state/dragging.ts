import { Store } from "./store";

/** Whether a pointer is held down, anywhere on the page. */
export const dragging = new Store(false);

let pressed: EventTarget | null = null;

/** The ID of the figure in which a pointer is held down, if any. */
export function draggedFigure(): string | undefined {
  if (!(pressed instanceof Element)) return undefined;
  return pressed.closest<HTMLElement>("[data-figure]")?.dataset.figure;
}

function follow({ type, target }: Event): void {
  pressed = type === "pointerdown" ? target : null;
  dragging.set(type === "pointerdown");
}

for (const type of ["pointerdown", "pointerup", "pointercancel"])
  window.addEventListener(type, follow, true);
