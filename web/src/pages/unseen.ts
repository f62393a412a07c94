// The browser goes through a whole lesson for every frame that it paints, which takes longer than
// most figures do. So while a figure is dragged, figure.css hides the blocks that are out of sight.

import type { RefObject } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { draggedFigure, dragging } from "../state/dragging";

export function useUnseenBlocks(lesson: RefObject<HTMLElement | null>, layout: unknown): void {
  useLayoutEffect(() => {
    const element = lesson.current;
    if (!element) return;
    // Unlike the window's height, an observer also knows what a page that frames this one shows.
    const observer = new IntersectionObserver((entries) => {
      for (const { target, isIntersecting } of entries)
        target.setAttribute("data-unseen", String(!isIntersecting));
    });
    for (const block of element.children) observer.observe(block);
    const stop = dragging.subscribe(() => {
      element.dataset.dragging = String(draggedFigure() !== undefined);
    });
    return () => {
      observer.disconnect();
      stop();
    };
  }, [layout]);
}
