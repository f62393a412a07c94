// The list of lessons on the home page.

import { byChapter, currentScope, ENHANCEMENT, WHOLE_COURSE } from "../assignment/scope";
import { LessonTicks } from "../progress/LessonTicks";
import { Card } from "./Card";

function goToChapter(number: number): void {
  const heading = document.getElementById(`chapter-${number}`);
  heading?.scrollIntoView();
  heading?.focus({ preventScroll: true });
}

/** Chooses between the whole course and its lessons on enhancement. */
export function CourseChoice({ onChoose }: { onChoose?(): void }) {
  const scope = currentScope();
  if (scope.assignment) return null;
  const choices = [
    { of: WHOLE_COURSE, href: "#/?course=", label: `All ${WHOLE_COURSE.lessons.length} lessons` },
    {
      of: ENHANCEMENT,
      href: "#/?course=enhancement",
      label: `The ${ENHANCEMENT.lessons.length} on enhancement`,
    },
  ];
  return (
    <p class="course-choice">
      {choices.map(({ of, href, label }) => (
        <a key={href} href={href} aria-current={of === scope || undefined} onClick={onChoose}>
          {label}
        </a>
      ))}
    </p>
  );
}

/** Leads straight to a chapter of the contents below. */
export function ChapterIndex() {
  return (
    <nav class="chapter-index" aria-label="Chapters">
      {byChapter(currentScope().lessons).map(({ number, title }) => (
        <button key={number} type="button" onClick={() => goToChapter(number)}>
          <span class="number">{number}</span> {title}
        </button>
      ))}
    </nav>
  );
}

export function Contents() {
  return (
    <div class="contents">
      {byChapter(currentScope().lessons).map(({ number, title, lessons }) => (
        <section key={number}>
          <h2 id={`chapter-${number}`} tabIndex={-1}>
            <span class="number">{number}</span> {title}
          </h2>
          <ul>
            {lessons.map((lesson) => (
              <li key={lesson.id}>
                <Card lesson={lesson}>
                  <LessonTicks lesson={lesson} />
                </Card>
              </li>
            ))}
          </ul>
        </section>
      ))}
    </div>
  );
}
