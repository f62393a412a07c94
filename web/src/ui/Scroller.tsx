import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

interface ScrollerProps {
  label: string;
  class?: string;
  children: ComponentChildren;
}

/** A box that scrolls when its content does not fit, and only then takes a turn in the tab order. */
export function Scroller({ label, class: className = "", children }: ScrollerProps) {
  const box = useRef<HTMLDivElement>(null);
  const [overflows, setOverflows] = useState(false);
  // An observer is told after layout. Measuring at any other time would force an extra one.
  const [observer] = useState(
    () =>
      new ResizeObserver(() => {
        const {
          scrollWidth = 0,
          clientWidth = 0,
          scrollHeight = 0,
          clientHeight = 0,
        } = box.current ?? {};
        setOverflows(scrollWidth > clientWidth || scrollHeight > clientHeight);
      }),
  );
  const watched = useRef<Element[]>([]);
  useLayoutEffect(() => {
    const elements = box.current ? [box.current, ...box.current.children] : [];
    // Observing an element anew has it reported anew, whether or not its size has changed.
    for (const old of watched.current) if (!elements.includes(old)) observer.unobserve(old);
    for (const element of elements)
      if (!watched.current.includes(element)) observer.observe(element);
    watched.current = elements;
  });
  useLayoutEffect(() => () => observer.disconnect(), []);
  return (
    <div
      ref={box}
      class={`scroller ${className}`}
      {...(overflows && { tabIndex: 0, role: "group", "aria-label": label })}
    >
      {children}
    </div>
  );
}
