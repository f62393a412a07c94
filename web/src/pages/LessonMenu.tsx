import { useRef, useState } from "preact/hooks";
import { byChapter, currentScope, inScope } from "../assignment/scope";
import { CourseChoice } from "./Contents";

/** Narrower than this, the menu has one column, and a long one folds its chapters. */
const NARROW = "(max-width: 34rem)";
const MOST_UNFOLDED = 12;

export function LessonMenu({ page }: { page: string }) {
  const menu = useRef<HTMLDetailsElement>(null);
  const [isNarrow, setNarrow] = useState(false);
  const close = () => menu.current?.removeAttribute("open");
  const { lessons } = currentScope();
  const isFolded = isNarrow && lessons.length > MOST_UNFOLDED;
  return (
    <details
      ref={menu}
      class="lesson-menu"
      onToggle={() => setNarrow(matchMedia(NARROW).matches)}
      onFocusOut={(event) => event.currentTarget.contains(event.relatedTarget as Node) || close()}
      onKeyDown={(event) => {
        if (event.key !== "Escape") return;
        close();
        menu.current?.querySelector("summary")?.focus();
      }}
    >
      <summary>Lessons</summary>
      <div class="popup" tabIndex={-1}>
        <CourseChoice onChoose={close} />
        <div class="menu-chapters">
          {byChapter(lessons).map((chapter) => {
            const heading = `${chapter.number}. ${chapter.title}`;
            const links = chapter.lessons.map(({ id, title }) => (
              <a
                key={id}
                href={inScope(`#/${id}`)}
                aria-current={id === page ? "page" : undefined}
                onClick={close}
              >
                {title}
              </a>
            ));
            return isFolded ? (
              <details key={heading} open={chapter.lessons.some(({ id }) => id === page)}>
                <summary class="eyebrow">{heading}</summary>
                {links}
              </details>
            ) : (
              <div key={heading}>
                <p class="eyebrow">{heading}</p>
                {links}
              </div>
            );
          })}
        </div>
      </div>
    </details>
  );
}
