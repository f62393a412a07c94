import type { Panel } from "../engine/frame";
import { plain, Rich } from "../ui/Rich";
import { Scroller } from "../ui/Scroller";
import { Grid, Heading } from "./Grid";
import { StillImage } from "./ImageView";
import { PanelFrame, Stage } from "./PanelFrame";
import { Plot } from "./Plot";
import { Surface } from "./Surface";
import { Verdict } from "./Verdict";

/** A table with so many rows scrolls under its heading. */
const LONG_TABLE = 16;

/** A panel outside any figure's controls, as in an explanation or an exercise. */
export function StillPanel({ panel }: { panel: Panel }) {
  return (
    <PanelFrame panel={panel}>
      <StillContent panel={panel} />
    </PanelFrame>
  );
}

export function StillContent({ panel }: { panel: Panel }) {
  const { content, title, marks } = panel;
  switch (content.kind) {
    case "image":
      return <Stage>{(stage) => <StillImage panel={panel} image={content} stage={stage} />}</Stage>;
    case "plot":
      return <Stage>{(stage) => <Plot plot={content} stage={stage} marks={marks} />}</Stage>;
    case "surface":
      return <Stage>{(stage) => <Surface surface={content} stage={stage} />}</Stage>;
    case "grid":
      return (
        <Scroller label={plain(title) || "Numbers"}>
          <Grid title={title} grid={content} marks={marks} />
        </Scroller>
      );
    case "table":
      return (
        <Scroller
          label={plain(title) || "Table"}
          class={content.rows.length >= LONG_TABLE ? "long" : ""}
        >
          <Table {...content} />
        </Scroller>
      );
    case "verdict":
      return <Verdict verdict={content} />;
    case "formula":
      return (
        <div class="formula">
          {content.lines.map((line, index) => (
            <p key={index}>
              <Rich text={line} />
            </p>
          ))}
        </div>
      );
    default:
      return <div class="stage" />;
  }
}

function Table({ head, rows }: { head: string[]; rows: string[][] }) {
  return (
    <table class="words">
      <thead>
        <tr>
          {head.map((text, index) => (
            <Heading key={index} scope="col" text={text} />
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([name, ...cells], x) => (
          <tr key={x}>
            <Heading scope="row" text={name} />
            {cells.map((cell, y) => (
              <td key={y}>
                <Rich text={cell} />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
