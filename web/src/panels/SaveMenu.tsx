import { useMemo, useRef } from "preact/hooks";
import type { Panel } from "../engine/frame";
import { useFigure } from "../figure/context";
import type { LiveFigure } from "../figure/live-figure";
import { callWithPictures } from "../pictures/supply";
import { track } from "../state/activity";
import { notifyFailure } from "../state/notices";
import { download } from "../ui/download";
import { Menu } from "../ui/Menu";
import { plain } from "../ui/Rich";
import { snapshot } from "./snapshot";

const MEDIA_TYPES = {
  png: "image/png",
  bmp: "image/bmp",
  csv: "text/csv",
  npy: "application/octet-stream",
};
type Format = keyof typeof MEDIA_TYPES;

interface SaveProps {
  panel: Panel;
}

export function SaveMenu({ panel }: SaveProps) {
  const { figure } = useFigure();
  // A slider's move changes nothing in the menu.
  return useMemo(
    () => <Choices figure={figure} panel={panel} />,
    [figure, panel.title, panel.content.kind, panel.id],
  );
}

function Choices({ figure, panel }: SaveProps & { figure: LiveFigure }) {
  const anchor = useRef<HTMLSpanElement>(null);
  const title = plain(panel.title);
  const name = `${figure.lesson} ${title}`
    .replace(/[^\p{L}\p{N}.]+/gu, "-")
    .replace(/-$/, "")
    .toLowerCase();

  const item = (label: string, format: Format, make: () => Promise<BlobPart>) => ({
    label,
    choose: () => {
      const saving = make().then((data) =>
        download(`${name}.${format}`, data, MEDIA_TYPES[format]),
      );
      void track(saving.catch((error) => notifyFailure(`“${title}” could not be saved`, error)));
    },
  });
  const fromEngine = (label: string, format: Format, bits = 0) =>
    item(label, format, () =>
      callWithPictures("save", {
        ...figure.request(),
        panel: panel.id,
        format,
        bits,
      }),
    );

  const { kind } = panel.content;
  if (kind === "verdict") return null;
  const pictures =
    kind === "image"
      ? [
          fromEngine("PNG, 8 bits", "png", 8),
          fromEngine("PNG, 16 bits", "png", 16),
          fromEngine("BMP", "bmp"),
        ]
      : [item("PNG", "png", () => snapshot(anchor.current?.closest(".panel") as HTMLElement))];
  const values = kind === "formula" ? [] : [fromEngine("Values as CSV", "csv")];
  if (kind === "image" || kind === "surface")
    values.push(fromEngine("Values for NumPy (.npy)", "npy"));
  return (
    <span ref={anchor}>
      <Menu icon="save" label={`Save ${title}`} items={[...pictures, ...values]} />
    </span>
  );
}
