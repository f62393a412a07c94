// What surrounds a page: the site's header and footer, and its notices.

import { currentScope, inScope } from "../assignment/scope";
import { samples } from "../course/course";
import { PictureActivity } from "../pictures/PictureActivity";
import { edition, packagedAssignment, singleFileUrl } from "../platform/environment";
import { keepForOffline, type OfflineState, offlineState } from "../platform/offline";
import { whyUnrecorded } from "../platform/scorm";
import { dismiss, notices } from "../state/notices";
import { useStore } from "../state/store";
import { theme, toggleTheme } from "../state/theme";
import { IconButton } from "../ui/Icon";
import { LessonMenu } from "./LessonMenu";
import { Search } from "./Search";

export function Header({ page }: { page: string }) {
  const isDark = useStore(theme) === "dark";
  const isAssignment = Boolean(currentScope().assignment);
  return (
    <header class="site-head">
      <button type="button" class="skip" onClick={() => document.querySelector("main")?.focus()}>
        Skip to the content
      </button>
      <a class="brand" href={inScope("#/")} translate={false}>
        <svg viewBox="0 0 20 16" aria-hidden="true">
          <path d="M0 6h4v4H0zM4 1h4v4H4zM8 6h4v4H8zM12 11h4v4h-4zM16 6h4v4h-4z" />
        </svg>
        Pixelwave
      </a>
      <nav aria-label="Site">
        <LessonMenu page={page} />
        <a href={inScope("#/formulas")}>Formulas</a>
        <a href={inScope("#/glossary")}>Glossary</a>
        <a href={inScope("#/progress")}>Progress</a>
        {!isAssignment && <a href="#/worksheet">Worksheets</a>}
        {!isAssignment && edition !== "scorm" && <a href="#/teachers">Teachers</a>}
      </nav>
      <Search />
      <IconButton
        icon="theme"
        label={isDark ? "Use the light theme" : "Use the dark theme"}
        onClick={toggleTheme}
      />
    </header>
  );
}

export function Footer() {
  return (
    <footer class="site-foot">
      <p>
        Everything is computed in your browser, and your images never leave it.{" "}
        {singleFileUrl && (
          <a href={singleFileUrl} download>
            Download the whole lab as one file
          </a>
        )}
      </p>
      <OfflineStatus />
      {currentScope().assignment && packagedAssignment === undefined && (
        <p>
          <a href="#/?assignment=">Leave the assignment and open the whole course</a>
        </p>
      )}
      <details>
        <summary>Picture credits</summary>
        <ul>
          {samples.map(
            ({ id, title, credit }) => credit && <li key={id}>{`${title}: ${credit}`}</li>,
          )}
        </ul>
      </details>
    </footer>
  );
}

const OFFLINE_TEXTS: Record<OfflineState, string> = {
  unavailable: "This browser cannot keep the lab for offline use from this address.",
  saving: "The lab is being saved for offline use…",
  ready: "The lab is ready for offline use.",
  failed: "The lab could not be saved for offline use.",
};

function OfflineStatus() {
  const state = useStore(offlineState);
  if (!state) return null;
  return (
    <p data-offline={state}>
      {OFFLINE_TEXTS[state]}{" "}
      {state === "failed" && (
        <button type="button" onClick={keepForOffline}>
          Save it again
        </button>
      )}
    </p>
  );
}

/** Stays on every page of a SCORM sitting whose work does not count. */
export function Unrecorded() {
  const reason = useStore(whyUnrecorded);
  if (!reason) return null;
  return (
    <p class="caution" role="alert">
      {reason}
    </p>
  );
}

export function Notices() {
  return (
    <div class="notices" aria-live="polite">
      <PictureActivity />
      {useStore(notices).map((notice) => (
        <div key={notice.text} class={notice.isError ? "notice failed" : "notice"}>
          <p role={notice.isError ? "alert" : "status"}>{notice.text}</p>
          <IconButton icon="close" label="Dismiss" onClick={() => dismiss(notice)} />
        </div>
      ))}
    </div>
  );
}
