import { h, type VNode } from "preact";
import type { FormulaMath } from "../engine/messages";
import { Scroller } from "../ui/Scroller";

/** The engine chooses the tags, and what the student typed is only ever their text. */
function draw({ tag, text, children, class: name }: FormulaMath): VNode {
  return h(tag, name ? { class: name } : null, text || undefined, ...children.map(draw));
}

/** A formula's lines as a textbook would print them, in the browser's own MathML. */
export function Typeset({ lines, isOld }: { lines: FormulaMath[]; isOld: boolean }) {
  return (
    <Scroller label="The formula, typeset" class={isOld ? "typeset old" : "typeset"}>
      {lines.map((line, index) => (
        <div key={index} translate={false}>
          {h("math", { displaystyle: "true" }, draw(line))}
        </div>
      ))}
    </Scroller>
  );
}
