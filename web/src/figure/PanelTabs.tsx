// On a phone a figure shows its result and one other panel, which these buttons choose.

import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Panel } from "../engine/frame";
import { Rich } from "../ui/Rich";

export interface PhoneView {
  result?: Panel;
  others: Panel[];
  beside?: Panel;
  choose(id: string): void;
}

/** A panel that a prompt asks about, or a slip that is switched on, comes forward by itself. */
export function usePhoneView(panels: Panel[], askedAbout: string | undefined): PhoneView {
  const [chosen, choose] = useState<string>();
  const result =
    panels.find(({ main, slip }) => main && !slip) ??
    panels.find(({ main }) => main) ??
    panels.findLast(({ content }) => content.kind !== "editor");
  const others = panels.filter((panel) => panel !== result);
  const wanted = others.find(({ id }) => id === askedAbout) ?? others.find(({ slip }) => slip);
  useLayoutEffect(() => wanted && choose(wanted.id), [wanted?.id]);
  const beside =
    others.find(({ id }) => id === chosen) ??
    others.find(({ content }) => content.kind === "editor") ??
    others.find(({ handles }) => handles.length > 0) ??
    others[0];
  return { result, others, beside, choose };
}

export function placeOnPhone({ result, beside }: PhoneView, panel: Panel): string {
  return panel === result ? "phone-result" : panel === beside ? "phone-beside" : "phone-away";
}

export function PanelTabs({ view }: { view: PhoneView }) {
  const strip = useRef<HTMLFieldSetElement>(null);
  const { others, beside, choose } = view;
  const isChanged = beside !== others[0];
  useLayoutEffect(() => {
    const tab = isChanged && strip.current?.querySelector<HTMLElement>("[aria-pressed='true']");
    if (tab) strip.current?.scrollTo({ left: tab.offsetLeft - 48 });
  }, [beside?.id, isChanged]);
  if (others.length < 2) return null;
  return (
    <fieldset ref={strip} class="bare panel-tabs" aria-label="Other panels">
      {others.map((panel, index) => (
        <button
          key={panel.id}
          type="button"
          aria-pressed={panel === beside}
          onClick={() => choose(panel.id)}
        >
          <Rich text={panel.title || `Panel ${index + 1}`} />
        </button>
      ))}
    </fieldset>
  );
}
