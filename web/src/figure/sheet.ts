// A figure's pictures at full size, with their titles, as one image for a report.

import { callWithPictures } from "../pictures/supply";
import { download } from "../ui/download";
import { plain } from "../ui/Rich";
import type { FigureState } from "./context";

/** A small picture gets a cell wide enough for its title. */
const NARROWEST_CELL = 360;

export async function saveSheet({ figure, frame }: FigureState): Promise<void> {
  const request = figure.request();
  const cells = [];
  for (const { id, content, title, note } of frame.panels) {
    if (content.kind !== "image") continue;
    const png = await callWithPictures("save", {
      ...request,
      panel: id,
      bits: 8,
    });
    const picture = await createImageBitmap(new Blob([png]), { colorSpaceConversion: "none" });
    cells.push({
      picture,
      title,
      captions: [note, content.range, content.display].filter(Boolean),
    });
  }

  const width = Math.max(NARROWEST_CELL, ...cells.map(({ picture }) => picture.width));
  const height = Math.max(...cells.map(({ picture }) => picture.height));
  const line = Math.round(width / 22);
  const columns = cells.length <= 4 ? cells.length : cells.length <= 6 ? 3 : 4;
  const pitch = { across: width + line, down: height + 5 * line };
  const canvas = document.createElement("canvas");
  canvas.width = columns * pitch.across + line;
  canvas.height = Math.ceil(cells.length / columns) * pitch.down;
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  context.fillStyle = "#fff";
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.fillStyle = "#000";

  for (const [i, { picture, title, captions }] of cells.entries()) {
    const [left, top] = [
      line + (i % columns) * pitch.across,
      2 * line + Math.floor(i / columns) * pitch.down,
    ];
    context.drawImage(picture, left, top);
    picture.close();
    context.font = `bold ${line}px Arial, sans-serif`;
    context.fillText(plain(title), left, top - line / 2, width);
    context.font = `${0.75 * line}px Arial, sans-serif`;
    for (const [n, caption] of captions.entries())
      context.fillText(plain(caption), left, top + height + (n + 1) * line, width);
  }
  const sheet = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!sheet)
    throw new Error(
      "it is larger than this browser can draw; choose a smaller size for the picture",
    );
  download(`${figure.lesson}-${figure.spec.id}.png`, sheet, "image/png");
}
