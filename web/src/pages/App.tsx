import type { ComponentType } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { AssignmentBar, AssignmentPage } from "../assignment/AssignmentPage";
import { titleOf } from "../assignment/assignment";
import { currentScope } from "../assignment/scope";
import { lessons } from "../course/course";
import { Worksheet } from "../practice/Worksheet";
import { ProgressPage } from "../progress/ProgressPage";
import { hold } from "../state/activity";
import { route } from "../state/route";
import { Store, useStore } from "../state/store";
import { TeachersPage } from "../teachers/TeachersPage";
import { arrived } from "./arrival";
import { Footer, Header, Notices, Unrecorded } from "./Chrome";
import { Formulas } from "./Formulas";
import { Glossary } from "./Glossary";
import { Home, UnknownPage } from "./Home";
import { Lesson } from "./Lesson";

/** The pages that are not lessons, by their name in a link. */
const PAGES = new Map<string, { title: string; View: ComponentType<{ arrival: number }> }>([
  ["", { title: "Learn image processing", View: Home }],
  ["formulas", { title: "Formula sheet", View: Formulas }],
  ["glossary", { title: "Glossary", View: Glossary }],
  ["progress", { title: "Your progress", View: ProgressPage }],
  ["teachers", { title: "Set an assignment", View: TeachersPage }],
  ["worksheet", { title: "Worksheet", View: Worksheet }],
]);

/** Within an assignment, its own page takes the place of these. */
const ASSIGNMENT_PAGES = ["assignment", "", "progress"];

/** The route as it was last followed. A moving slider changes only settings, and must not redraw the page. */
const followed = new Store({ ...route.value, release: hold() });
route.subscribe(() => {
  if (route.value.arrival === followed.value.arrival) return;
  followed.value.release();
  followed.set({ ...route.value, release: hold() });
});

export function App() {
  const current = useStore(followed);
  const { page, options, arrival } = current;
  const lesson = lessons.find(({ id }) => id === page);
  const { assignment } = currentScope();
  const overview = ASSIGNMENT_PAGES.includes(page) ? assignment : undefined;
  const other = overview ? undefined : PAGES.get(page);
  const title = overview ? titleOf(overview) : ((lesson ?? other)?.title ?? "Lessons");
  const isEmbedded = options.embed === "1";

  useLayoutEffect(() => {
    document.title = `${title} · Pixelwave`;
    document.documentElement.classList.toggle("embedded", isEmbedded);
    arrived();
    current.release();
  }, [current, title, isEmbedded]);

  return (
    <>
      {!isEmbedded && <Header page={page} />}
      <main tabIndex={-1}>
        <Notices />
        <Unrecorded />
        {overview && <AssignmentPage assignment={overview} />}
        {assignment && !overview && (
          <AssignmentBar
            assignment={assignment}
            isExtra={lesson !== undefined && !assignment.lessons.includes(lesson)}
          />
        )}
        {lesson && <Lesson key={page} lesson={lesson} route={current} />}
        {other && <other.View key={page} arrival={arrival} />}
        {!lesson && !other && !overview && <UnknownPage name={page} />}
      </main>
      {!isEmbedded && <Footer />}
    </>
  );
}
