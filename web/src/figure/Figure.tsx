import { useId, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { Controls } from "../controls/Controls";
import type { FigureSpec } from "../course/course";
import type { Frame } from "../engine/frame";
import { SheetEditor } from "../formula/Sheet";
import { FigurePanel } from "../panels/FigurePanel";
import { progress } from "../progress/store";
import { useStore } from "../state/store";
import { useHasLasted } from "../ui/lasting";
import { Rich } from "../ui/Rich";
import { DIM_AFTER_MS, FigureContext } from "./context";
import type { Driver } from "./driver";
import { FigureHead } from "./FigureHead";
import { gridLayout } from "./layout";
import { PanelTabs, placeOnPhone, usePhoneView } from "./PanelTabs";
import { ProbeStrip } from "./ProbeStrip";
import { PromptCard, PromptList } from "./Prompts";
import { usePoster } from "./poster";
import { isPicking, usePrompting } from "./prompting";
import { Status } from "./Status";

export function Figure({ driver }: { driver: Driver }) {
  const { figure } = driver;
  const { spec } = figure;
  const shown = useStore(driver.shown);
  const { frame, standIn } = usePoster(driver, shown.frame);
  const isStale = !shown.isCurrent || Boolean(shown.failure);
  const isDimmed =
    useHasLasted(isStale, DIM_AFTER_MS, frame) && (!standIn || Boolean(shown.failure));
  const element = useRef<HTMLElement>(null);
  const titleId = useId();
  const prompting = usePrompting(figure);
  const { turn } = prompting;
  const [byHand, setByHand] = useState<string>();
  const phone = usePhoneView(frame.panels, turn?.prompt.on);
  useLayoutEffect(() => (element.current ? driver.watch(element.current) : undefined), [driver]);

  useLayoutEffect(() => {
    if (frame.score && !standIn)
      progress.recordChallenge(frame.score.challenge, frame.score.psnr, frame.score.passed);
  }, [frame.score]);

  return (
    <FigureContext.Provider value={{ ...shown, frame, figure, driver, turn, byHand, setByHand }}>
      <figure
        ref={element}
        class="figure"
        tabIndex={-1}
        data-figure={spec.id}
        data-stale={isStale}
        data-stand-in={standIn}
        data-dimmed={isDimmed}
        data-draft={frame.draft}
        data-picks={isPicking(turn)}
        data-frame={shown.frames}
        data-picture={awaitedPicture(spec)}
        aria-labelledby={titleId}
      >
        <FigureHead titleId={titleId} element={element} />
        {spec.controls.map(
          (control) =>
            control.kind === "source" && <SheetEditor key={control.id} control={control} />,
        )}
        <div class="figure-body">
          <div class="side">
            <PromptCard prompting={prompting} />
            <Controls />
            <Readouts frame={frame} />
          </div>
          <div class="panels" {...gridLayout(frame, spec.columns, spec.aspect)}>
            <PanelTabs view={phone} />
            {frame.panels.map((panel, index) => (
              <FigurePanel
                key={index}
                panel={panel}
                index={index}
                placement={placeOnPhone(phone, panel)}
              />
            ))}
            {frame.draft && (
              <p class="draft-badge">Preview. Stop moving to see the exact result.</p>
            )}
            <Status />
          </div>
          {frame.panels.some((panel) => panel.probeable) && <ProbeStrip />}
        </div>
      </figure>
      {useMemo(
        () => (
          <PromptList tries={spec.tries} prompting={prompting} />
        ),
        [spec, prompting.revealed],
      )}
    </FigureContext.Provider>
  );
}

/** A second picture that starts out as none is what a file dropped on the figure is meant for. */
function awaitedPicture({ controls }: FigureSpec): string | undefined {
  return controls.flatMap(
    (control) => (control.kind === "picture" && control.none && control.id) || [],
  )[0];
}

function Readouts({ frame }: { frame: Frame }) {
  const readouts = frame.readouts.filter(({ label, value }) => label && value);
  const remarks = frame.readouts.filter(({ value }) => !value).map(({ label }) => label);
  return (
    <>
      {frame.notices.map((notice) => (
        <p key={notice} class="hint">
          <Rich text={notice} />
        </p>
      ))}
      {remarks.map((remark) => (
        <p key={remark} class="remark" role="status">
          <Rich text={remark} />
        </p>
      ))}
      {readouts.length > 0 && (
        <dl class="readouts">
          {readouts.map(({ label, value }) => (
            <div key={label}>
              <dt>
                <Rich text={label} />
              </dt>
              <dd>
                <Rich text={value} />
              </dd>
            </div>
          ))}
        </dl>
      )}
    </>
  );
}
