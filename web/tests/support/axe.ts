import type { Page } from "@playwright/test";
import axe from "axe-core";

/**
 * Runs in the page. Measuring contrast is most of axe's time, so it measures each kind of text once:
 * the same colours and size, within the same kinds of element, on the same backgrounds.
 */
function measureEachContrastOnce(): void {
  type Rule = { id: string; matches(element: Element, ...rest: unknown[]): boolean };
  const { rules } = (window as unknown as { axe: { _audit: { rules: Rule[] } } }).axe._audit;
  const rule = rules.find(({ id }) => id === "color-contrast") as Rule;
  const applies = rule.matches.bind(rule);
  const measured = new Set<string>();
  rule.matches = (element, ...rest) => {
    const own = [...element.childNodes].filter((node) => node instanceof Text);
    const text = own.map((node) => node.data).join("");
    if (!text.trim()) return applies(element, ...rest);
    const { color, fill, fontSize, fontWeight } = getComputedStyle(element);
    // axe cannot judge a lone character, which must therefore not stand for a word.
    const kind = [color, fill, fontSize, fontWeight, String(text.trim().length > 1)];
    // KaTeX nests its spans in endless ways, and gives none of them a background.
    const first = element.closest(".katex") ?? element;
    for (let part: Element | null = first; part; part = part.parentElement) {
      const { backgroundColor, opacity } = getComputedStyle(part);
      kind.push(part.tagName, part.getAttribute("class") ?? "", backgroundColor, opacity);
    }
    if (measured.has(kind.join()) || !applies(element, ...rest)) return false;
    measured.add(kind.join());
    return true;
  };
}

/** What axe finds wrong with a page. It is loaded once, since it runs much faster the second time. */
export async function violations(page: Page, within = "html"): Promise<string[]> {
  if (!(await page.evaluate(() => "axe" in window))) {
    await page.evaluate(axe.source);
    await page.evaluate(measureEachContrastOnce);
  }
  return page.evaluate(async (selector) => {
    const found = await (window as unknown as { axe: typeof axe }).axe.run(selector, {
      rules: { "target-size": { enabled: true } },
      resultTypes: ["violations"],
    });
    return found.violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`),
    );
  }, within);
}
