import { render } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Driver } from "../figure/driver";
import { followFigure } from "../formula/opening";
import { Rich } from "../ui/Rich";

/** Keeps a value that the text quotes in step with its figure. */
function follow(quote: HTMLElement, drivers: Map<string, Driver>): (() => void)[] {
  const [figure, readout] = (quote.dataset.readout ?? "").split(".");
  const driver = drivers.get(figure);
  if (!driver) return [];
  const show = () => {
    const value = driver.shown.value.frame.readouts.find(({ id }) => id === readout)?.value;
    render(<Rich text={value ?? "–"} />, quote);
  };
  quote.replaceChildren();
  show();
  return [driver.shown.subscribe(show), driver.watch(quote)];
}

/** A stretch of a lesson's text, which the site builder has rendered. */
export function Prose({ html, drivers }: { html: string; drivers: Map<string, Driver> }) {
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const find = (selector: string) => [
      ...(element.current?.querySelectorAll<HTMLElement>(selector) ?? []),
    ];
    const stops = [
      ...find("[data-readout]").flatMap((quote) => follow(quote, drivers)),
      ...find("[data-opens]").flatMap((link) => followFigure(link, drivers)),
    ];
    // What is too wide for a phone scrolls, and so must be reachable by keyboard.
    const observer = new ResizeObserver((entries) => {
      for (const { target } of entries) {
        if (target.scrollWidth > target.clientWidth) target.setAttribute("tabindex", "0");
        else target.removeAttribute("tabindex");
      }
    });
    for (const wide of find(".katex-display, table, pre")) observer.observe(wide);
    return () => {
      observer.disconnect();
      for (const stop of stops) stop();
    };
  }, [drivers]);
  return <div ref={element} class="prose" dangerouslySetInnerHTML={{ __html: html }} />;
}
