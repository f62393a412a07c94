// Where progress is kept, and the ways to take it elsewhere or start again.

import { useRef, useState } from "preact/hooks";
import { isInAnotherSite } from "../platform/environment";
import { whyUnrecorded } from "../platform/scorm";
import { notify, notifyFailure } from "../state/notices";
import { useStore } from "../state/store";
import { download } from "../ui/download";
import { isPersistent } from "./durability";
import { exportProgress, StorageWarning } from "./StorageWarning";
import { progress } from "./store";
import { useProgress } from "./use-progress";

/** A full record is a few kilobytes, so anything this large is some other file. */
const LARGEST_FILE = 1_000_000;

async function importFile(file: File): Promise<void> {
  try {
    if (file.size > LARGEST_FILE) throw new Error("it is far too large to be a progress file");
    progress.import(await file.text());
    notify(`“${file.name}” has been added to your progress.`);
  } catch (error) {
    notifyFailure(`Nothing was imported from “${file.name}”`, error);
  }
}

export function Keeping() {
  const { keeper, setAside, foundNewerVersion } = useProgress();
  const isKept = useStore(isPersistent);
  const isUnrecorded = Boolean(useStore(whyUnrecorded));
  const picker = useRef<HTMLInputElement>(null);
  return (
    <div class="keeping">
      {keeper === "browser" && !isInAnotherSite && (
        <p class="hint">
          {isKept
            ? "Your progress is in this browser only, which has agreed to keep it until you clear this site's data. "
            : "Your progress is in this browser only, and the browser may erase it: Safari does after seven days without a visit, and a private window does when it closes. "}
          Export it to keep a copy, or to import it in another browser.
        </p>
      )}
      {keeper === "host" && !isUnrecorded && (
        <p class="hint">
          Your course site keeps this progress and the score. Once you have passed or completed the
          work, it may close your attempt when you leave.
        </p>
      )}
      <StorageWarning />
      {foundNewerVersion && (
        <p class="caution">
          This browser also holds progress from a newer version of Pixelwave. It cannot be shown
          here, and has been left as it is.
        </p>
      )}
      {setAside.length > 0 && (
        <p class="caution">
          Some stored progress could not be read. It has been set aside, not erased.{" "}
          <button
            type="button"
            onClick={() =>
              download("pixelwave-unreadable-progress.txt", setAside.join("\n"), "text/plain")
            }
          >
            Save a copy
          </button>
        </p>
      )}
      <div class="row wrap">
        <button type="button" onClick={exportProgress}>
          Export
        </button>
        {/* A score that is reported to a course site is neither raised from a file nor wiped. */}
        {keeper !== "host" && (
          <>
            <button type="button" onClick={() => picker.current?.click()}>
              Import…
            </button>
            <Reset />
          </>
        )}
        <input
          ref={picker}
          type="file"
          accept=".json,application/json"
          hidden
          onChange={async ({ currentTarget: input }) => {
            if (input.files?.[0]) await importFile(input.files[0]);
            input.value = "";
          }}
        />
      </div>
    </div>
  );
}

function Reset() {
  const [isAsking, setAsking] = useState(false);
  const opener = useRef<HTMLButtonElement>(null);
  const erase = () => {
    progress.reset();
    notify("Your progress has been reset.");
    setAsking(false);
    opener.current?.focus();
  };
  return (
    <>
      <button
        ref={opener}
        type="button"
        aria-expanded={isAsking}
        onClick={() => setAsking(!isAsking)}
      >
        {isAsking ? "Keep my progress" : "Reset…"}
      </button>
      {isAsking && (
        <button type="button" class="danger" onClick={erase}>
          Erase it all, for good
        </button>
      )}
    </>
  );
}
