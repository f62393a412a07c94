// In a SCORM package, the learning management system keeps the learner's progress and place.

import { type Progress, serialize } from "../../progress/record";
import { progress } from "../../progress/store";
import { dismiss, messageOf, notices, notify, notifyFailure } from "../../state/notices";
import { route } from "../../state/route";
import { Store } from "../../state/store";
import { Lms } from "./lms";
import { Sitting } from "./sitting";

/** A commit may stop the page until the server answers, so a lesser change waits for a pause. */
const PAUSE_MS = 3000;

const NOT_RECORDED = "Your progress is not being recorded";

const OFFLINE =
  "There is no connection, so your course site does not have your latest work. Keep this page open, and the work will be sent when the connection returns.";

const UNCOUNTED: Record<string, string | undefined> = {
  review:
    "Your course site has opened this in review mode, so the work that you do now will not count. To change your score, start a new attempt there, or ask your teacher.",
  browse:
    "Your course site has opened this as a preview, so the work that you do now will not count. To earn a score, open it again in normal mode.",
  "no-credit":
    "Your course site has opened this without credit, so the work that you do now will not count.",
};

/** Why nothing in this sitting will change the student's mark, if that is so. */
export const whyUnrecorded = new Store<string | undefined>(undefined);

/** A record without its PSNRs, which change many times in one drag. */
function ticksIn({ challenges, ...rest }: Progress): string {
  const passed = [...challenges].filter(([, result]) => result.passed).map(([id]) => id);
  return serialize({ ...rest, challenges: new Map() }) + passed.sort().join();
}

function keepSaved(sitting: Sitting, lms: Lms): void {
  let timer: number | undefined;
  let savedTicks = "";

  function save() {
    clearTimeout(timer);
    if (lms.isFinished) return;
    savedTicks = ticksIn(progress.current);
    try {
      sitting.save();
    } catch (error) {
      if (navigator.onLine) notifyFailure(NOT_RECORDED, error);
    }
    if (!navigator.onLine) notify(OFFLINE);
  }
  function saveAfterPause() {
    clearTimeout(timer);
    timer = window.setTimeout(save, PAUSE_MS);
  }

  progress.subscribe(() => (ticksIn(progress.current) === savedTicks ? saveAfterPause() : save()));
  let { page } = route.value;
  route.subscribe(() => {
    if (route.value.page !== page) saveAfterPause();
    page = route.value.page;
  });
  window.addEventListener("online", () => {
    for (const notice of notices.value) if (notice.text === OFFLINE) dismiss(notice);
    save();
    // The browser may say so a moment before the server can be reached.
    saveAfterPause();
  });
  // A phone may end a hidden page without a further word.
  document.addEventListener("visibilitychange", () => document.hidden && save());
  window.addEventListener("pagehide", () => {
    save();
    lms.finish();
  });
  save();
}

export function startScorm(): void {
  // First of all: on a shared computer, the browser's own record may be another learner's.
  progress.detach();
  let lms: Lms | undefined;
  try {
    lms = Lms.connect();
    const sitting = new Sitting(lms);
    sitting.restore();
    whyUnrecorded.set(UNCOUNTED[sitting.mode]);
    keepSaved(sitting, lms);
  } catch (error) {
    whyUnrecorded.set(`${NOT_RECORDED}: ${messageOf(error)}.`);
    window.addEventListener("pagehide", () => lms?.finish());
  }
}
