import { engine, running, workDone } from "../engine/engine";
import { downloaded, hasPage } from "../platform/engine-module";
import { useStore } from "../state/store";
import { useHasLasted } from "../ui/lasting";
import { useFigure } from "./context";

/** Work that takes longer than this shows that it is under way, and can be cancelled. */
const PATIENCE_MS = 700;

/** Lies over the panels while the engine loads, while work takes long, and after a failure. */
export function Status() {
  const { driver, figure, frame, isCurrent, failure } = useFigure();
  const isWorking = useStore(driver.isWorking);
  const hasStarted = hasPage(useStore(running), figure.lesson);
  const isSlow = useHasLasted(isWorking && hasStarted, PATIENCE_MS, frame);

  if (failure && isCurrent) {
    return (
      <div class="status">
        <p role="alert">{failure}</p>
        <button type="button" onClick={() => driver.retry()}>
          Try again
        </button>
      </div>
    );
  }
  if (!hasStarted) return <Loading />;
  return isSlow ? (
    <div class="status">
      <p role="status">Working…</p>
      <WorkDone />
      <button type="button" onClick={() => engine.cancel()}>
        Cancel
      </button>
    </div>
  ) : null;
}

function WorkDone() {
  const done = useStore(workDone);
  // A bar that has had a value cannot go back to having none.
  return <progress key={done === undefined} aria-label="Working" value={done} />;
}

function Loading() {
  return (
    <div class="status loading">
      <p>Loading the engine…</p>
      <progress aria-label="Loading the engine" value={useStore(downloaded)} />
    </div>
  );
}
