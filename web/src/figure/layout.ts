import { type Frame, kindOf, type Panel } from "../engine/frame";

function isDrawn(panel: Panel): boolean {
  if (panel.content.kind === "grid") return panel.content.board;
  return ["image", "plot", "surface"].includes(kindOf(panel));
}

/** A row of text or numbers counts as this much of a row of pictures. */
const TEXT_ROW = 0.5;

function countCells(panels: Panel[]): number {
  return panels.reduce((sum, { span, tall }) => sum + span * (tall ? 2 : 1), 0);
}

/** The stylesheet sizes the panels from the numbers of columns and rows, so that a figure fits a laptop. */
export function gridLayout({ panels }: Frame, columns: number, aspect: number) {
  const cells = countCells(panels);
  const across = columns || (cells <= 4 ? cells : cells <= 6 ? 3 : 4);
  const drawnRows = Math.ceil(countCells(panels.filter(isDrawn)) / across);
  const rows = drawnRows + TEXT_ROW * (Math.ceil(cells / across) - drawnRows);
  return {
    "data-rows": rows === 1 + TEXT_ROW ? rows : Math.min(Math.ceil(rows), 3),
    style: { "--columns": across, "--rows": rows, "--aspect": aspect || 1 },
  };
}
