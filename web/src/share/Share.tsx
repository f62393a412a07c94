import { lessons } from "../course/course";
import type { LiveFigure } from "../figure/live-figure";
import { MAIN_PICTURE, ownName } from "../pictures/own";
import { edition } from "../platform/environment";
import type { Link } from "../state/link";
import { route } from "../state/route";
import { useStore } from "../state/store";
import { Drawer } from "../ui/Drawer";
import { plain } from "../ui/Rich";
import { embeddingObstacle, Field, LoopbackHint } from "./fields";
import { iframeCode, linkText, selfSizingCode } from "./snippets";

/** The link and the embed codes for the lesson, or for one of its figures, with the current settings. */
export function Share({ figure, onClose }: { figure?: LiveFigure; onClose(): void }) {
  const { page, settings: lessonSettings } = useStore(route);
  const settings = Object.entries(figure?.settings() ?? lessonSettings);
  const portable = settings.filter(
    ([key, value]) => value !== ownName(MAIN_PICTURE) && value !== ownName(key),
  );
  const link: Link = {
    page,
    settings: Object.fromEntries(portable),
    options: { figure: figure?.spec.id },
  };
  const name = figure?.spec.title ?? lessons.find(({ id }) => id === page)?.title ?? page;
  const title = `Pixelwave: ${plain(name)}`;
  const obstacle = embeddingObstacle();

  return (
    <Drawer title={figure ? "Share this figure" : "Share this lesson"} onClose={onClose}>
      <div class="share">
        <Field label="Link" copy="Copy link" text={linkText(link)} />
        {!obstacle && <Field label="Embed code" copy="Copy code" text={iframeCode(link, title)} />}
        {!obstacle && edition === "site" && (
          <Field label="Self-sizing script" copy="Copy script" text={selfSizingCode(link, title)} />
        )}
      </div>
      <p class="hint">
        {obstacle ??
          "Each holds the current settings. Paste the embed code into the HTML editor of Canvas or Moodle; on a page that allows scripts, the script also fits the frame to its content."}
      </p>
      {portable.length < settings.length && (
        <p class="hint">
          Your own image stays on this computer, so others will see the sample picture. To share it,
          put it beside a hosted copy and add image=its-file-name to the link.
        </p>
      )}
      <LoopbackHint />
    </Drawer>
  );
}
