// What surrounds a page: the site's header and footer, and its notices.

import { useRef } from "preact/hooks";
import { chapters, samples } from "../course/course";
import { PictureActivity } from "../pictures/PictureActivity";
import { singleFileUrl } from "../platform/environment";
import { dismiss, notices } from "../state/notices";
import { useStore } from "../state/store";
import { theme, toggleTheme } from "../state/theme";
import { IconButton } from "../ui/Icon";
import { Search } from "./Search";

export function Header({ page }: { page: string }) {
  const isDark = useStore(theme) === "dark";
  return (
    <header class="site-head">
      <button type="button" class="skip" onClick={() => document.querySelector("main")?.focus()}>
        Skip to the content
      </button>
      <a class="brand" href="#/">
        <svg viewBox="0 0 20 16" aria-hidden="true">
          <path d="M0 6h4v4H0zM4 1h4v4H4zM8 6h4v4H8zM12 11h4v4h-4zM16 6h4v4h-4z" />
        </svg>
        Pixelwave
      </a>
      <nav aria-label="Site">
        <LessonMenu page={page} />
        <a href="#/formulas">Formulas</a>
        <a href="#/glossary">Glossary</a>
        <a href="#/progress">Progress</a>
        <a href="#/worksheet">Worksheets</a>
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

function LessonMenu({ page }: { page: string }) {
  const menu = useRef<HTMLDetailsElement>(null);
  const close = () => menu.current?.removeAttribute("open");
  return (
    <details
      ref={menu}
      class="lesson-menu"
      onFocusOut={(event) => event.currentTarget.contains(event.relatedTarget as Node) || close()}
      onKeyDown={(event) => {
        if (event.key !== "Escape") return;
        close();
        menu.current?.querySelector("summary")?.focus();
      }}
    >
      <summary>Lessons</summary>
      <div class="popup" tabIndex={-1}>
        {chapters.map((chapter, index) => (
          <div key={chapter.title}>
            <p class="eyebrow">
              {index + 1}. {chapter.title}
            </p>
            {chapter.lessons.map(({ id, title }) => (
              <a
                key={id}
                href={`#/${id}`}
                aria-current={id === page ? "page" : undefined}
                onClick={close}
              >
                {title}
              </a>
            ))}
          </div>
        ))}
      </div>
    </details>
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
