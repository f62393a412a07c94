import { Store } from "../state/store";

/** Figures start computing this many pixels before they scroll into view. */
const MARGIN = 120;

const jumps = new Store(0);

/** Nothing counts as in view until the page has jumped, so it fetches no code for what it passes. */
export function whileJumping<T>(jump: Promise<T>): Promise<T> {
  jumps.set(jumps.value + 1);
  return jump.finally(() => jumps.set(jumps.value - 1));
}

function isNear(element: Element): boolean {
  const { top, bottom } = element.getBoundingClientRect();
  return bottom > -MARGIN && top < window.innerHeight + MARGIN;
}

/** Tracks whether any of some elements is in view, and calls onChange when that may have changed. */
export function watchVisibility(onChange: () => void) {
  const visible = new Set<Element>();
  const mark = (element: Element, isVisible: boolean) => {
    if (isVisible) visible.add(element);
    else visible.delete(element);
    onChange();
  };
  const observer = new IntersectionObserver(
    (entries) => {
      for (const { target, isIntersecting } of entries)
        mark(target, isIntersecting && target.isConnected);
    },
    { rootMargin: `${MARGIN}px` },
  );
  const stopFollowing = jumps.subscribe(() => {
    // The observer has yet to report the jump.
    for (const element of visible) if (!isNear(element)) visible.delete(element);
    onChange();
  });
  return {
    isVisible: () => visible.size > 0 && jumps.value === 0,
    watch(element: Element): () => void {
      // The observer first reports a frame later, and the page must not call itself ready before that.
      mark(element, isNear(element));
      observer.observe(element);
      return () => {
        observer.unobserve(element);
        visible.delete(element);
      };
    },
    stop(): void {
      stopFollowing();
      observer.disconnect();
      visible.clear();
    },
  };
}
