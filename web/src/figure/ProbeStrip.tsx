import { useMemo } from "preact/hooks";
import { Segments } from "../controls/Choice";
import { type Probe, panelNamed } from "../engine/frame";
import { StillPanel } from "../panels/StillPanel";
import { route } from "../state/route";
import { IconButton } from "../ui/Icon";
import { useHasLasted } from "../ui/lasting";
import { plain, Rich } from "../ui/Rich";
import { Scroller } from "../ui/Scroller";
import { DIM_AFTER_MS, useFigure } from "./context";
import { isPicking } from "./prompting";

const CHANNELS = ["Red", "Green", "Blue"].map((label, index) => ({ value: String(index), label }));

/** The arithmetic behind the probed sample. */
export function ProbeStrip() {
  const { figure, driver, frame, probe, probeIsCurrent, failure, turn, byHand } = useFigure();
  const isStale = !probeIsCurrent || Boolean(failure);
  const isDimmed = useHasLasted(isStale, DIM_AFTER_MS, probe);
  const pinned = route.value.settings[figure.own("probe")];
  const title = panelNamed(frame, probe?.panel)?.title ?? "";
  // A pointer crosses many pixels a second, so only the one that was chosen is announced.
  const isChosen = probe && pinned === `${probe.panel},${probe.x},${probe.y}`;
  // The arithmetic would give away a cell that is being filled in, or the place that is asked for.
  const isWithheld = panelNamed(frame, byHand) !== undefined || isPicking(turn);
  // In a drag, many frames keep the last explanation.
  const parts = useMemo(
    () => (
      <Scroller label="The arithmetic" class="probe-parts">
        {probe?.parts.map((part, index) => (
          <StillPanel key={index} panel={part} />
        ))}
      </Scroller>
    ),
    [probe],
  );
  if (isWithheld) {
    return (
      <div class="probe">
        <p class="probe-head">The arithmetic is hidden while you work out your own answer.</p>
      </div>
    );
  }

  return (
    <div
      class="probe"
      data-pinned={pinned !== undefined}
      data-stale={isStale}
      data-dimmed={isDimmed}
    >
      <div class="probe-head">
        {probe && (
          <p class="probe-title">
            <Rich text={`${title} at ${probe.place} is `} />
            <b class="probe-value">
              <Rich text={probe.value} />
            </b>
          </p>
        )}
        {probe?.channels === CHANNELS.length && (
          <Segments
            label="Channel"
            options={CHANNELS}
            value={String(probe.channel)}
            onChange={(channel) => driver.showChannel(Number(channel))}
          />
        )}
        <p class="hint">Point at any value to see its arithmetic. Click or tap to keep it.</p>
        {pinned !== undefined && (
          <IconButton
            icon="close"
            label="Release the probe"
            onClick={() => figure.set({ [figure.own("probe")]: undefined })}
          />
        )}
      </div>
      {parts}
      <p class="visually-hidden" role="status">
        {isChosen && spoken(title, probe)}
      </p>
    </div>
  );
}

function spoken(title: string, { place, value, parts }: Probe): string {
  const lines = parts.flatMap(({ content }) => (content.kind === "formula" ? content.lines : []));
  return plain([`${title} at ${place} is ${value}`, ...lines].join(". "));
}
