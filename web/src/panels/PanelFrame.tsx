import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { kindOf, type Panel } from "../engine/frame";
import { plain, Rich } from "../ui/Rich";
import { type Size, useSize } from "../ui/size";

interface PanelFrameProps {
  panel: Panel;
  /** Stands at the end of the title. */
  tools?: ComponentChildren;
  /** Classes that say where it goes on a phone. */
  placement?: string;
  children: ComponentChildren;
}

/** What every panel has around its content: the title, how a picture is displayed, and the note. */
export function PanelFrame({ panel, tools, placement, children }: PanelFrameProps) {
  const { content } = panel;
  const kind = kindOf(panel);
  const captions = content.kind === "image" ? [content.range, content.display] : [];
  const classes = [
    "panel",
    `is-${kind}`,
    panel.main && "main",
    panel.slip && "slip",
    panel.tall && "tall",
    placement,
  ];
  return (
    <div
      class={classes.filter(Boolean).join(" ")}
      style={{ "--span": panel.span }}
      data-id={panel.id}
      data-panel={plain(panel.title)}
    >
      {(panel.title || tools) && (
        <div class="panel-head">
          <p class="panel-title">
            {panel.slip && <span class="slip-badge">Slip</span>}
            <Rich text={panel.title} />
          </p>
          {tools}
        </div>
      )}
      {children}
      {panel.note && (
        <p class="note">
          <Rich text={panel.note} />
        </p>
      )}
      {kind === "image" && (
        <p class="display">
          {captions.map((caption, line) => (
            <span key={line}>
              <Rich text={`${caption}. `} />
            </span>
          ))}
        </p>
      )}
    </div>
  );
}

interface StageProps {
  onSize?(size: Size): void;
  children(size: Size): ComponentChildren;
}

/** The area that a picture, plot or surface fills. The stylesheet sizes it, never its content. */
export function Stage({ onSize, children }: StageProps) {
  const element = useRef<HTMLDivElement>(null);
  const size = useSize(element);
  useLayoutEffect(() => size && onSize?.(size), [size]);
  return (
    <div ref={element} class="stage" translate={false}>
      {size && size.width > 0 && children(size)}
    </div>
  );
}
