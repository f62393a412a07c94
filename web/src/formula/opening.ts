// "Open as a formula": a link in a lesson's text that carries a figure's picture and values.
// lessons/catalogue/opening.go writes the link, and fills it in by the same two rules.

import { inScope } from "../assignment/scope";
import type { Driver } from "../figure/driver";
import type { LiveFigure } from "../figure/live-figure";
import { MAIN_PICTURE } from "../pictures/own";
import { formatLink, parseLink } from "../state/link";

/** "{shape=ideal|gaussian} text" is a line only while the control has one of those values. */
const CONDITIONAL_LINE = /^\{([\w.-]+)=([^}\n]*)\} *(.*\n?)/gm;
const PLACEHOLDER = /\{([\w.-]+)\}/g;

function fill(text: string, figure: LiveFigure): string {
  const value = (key: string) =>
    key === figure.own(MAIN_PICTURE) ? figure.picture() : figure.value(key);
  return text
    .replace(CONDITIONAL_LINE, (_, key, wanted, line) =>
      wanted.split("|").includes(value(key)) ? line : "",
    )
    .replace(PLACEHOLDER, (_, key) => value(key))
    .trim();
}

/** Keeps a link in step with its figure, until the returned functions are called. */
export function followFigure(link: HTMLElement, drivers: Map<string, Driver>): (() => void)[] {
  const figure = drivers.get(link.dataset.opens ?? "")?.figure;
  if (!figure) return [];
  const { page, options } = parseLink(link.getAttribute("href") ?? "");
  const template = [...new URLSearchParams(link.dataset.link)];
  const update = () => {
    const settings = Object.fromEntries(template.map(([key, text]) => [key, fill(text, figure)]));
    link.setAttribute("href", inScope(formatLink({ page, settings, options })));
  };
  // A drag changes the route many times a second, so the link is written only once it is reached.
  const approaches = ["pointerenter", "pointerdown", "focus", "click"];
  for (const type of approaches) link.addEventListener(type, update);
  update();
  return approaches.map((type) => () => link.removeEventListener(type, update));
}
