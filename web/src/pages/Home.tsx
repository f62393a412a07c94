import type { LessonPage } from "../course/course";
import { Figure } from "../figure/Figure";
import { ChapterIndex, Contents, CourseChoice } from "./Contents";
import { useDrivers } from "./drivers";
import { Loaded } from "./Loaded";

export function Home({ arrival }: { arrival: number }) {
  return (
    <Loaded<LessonPage> id="home">
      {(page) => (
        <>
          <Opening page={page} arrival={arrival} />
          <Contents />
        </>
      )}
    </Loaded>
  );
}

function Opening({ page, arrival }: { page: LessonPage; arrival: number }) {
  const drivers = useDrivers(page, arrival);
  return (
    <>
      <header class="opening home-head">
        <div>
          <h1>{page.title}</h1>
          <p class="goal">{page.goal}</p>
        </div>
        <CourseChoice />
      </header>
      <ChapterIndex />
      {[...drivers].map(([id, driver]) => (
        <Figure key={id} driver={driver} />
      ))}
    </>
  );
}

export function UnknownPage({ name }: { name: string }) {
  return (
    <>
      <header class="opening">
        <h1>Choose a lesson</h1>
        <p class="goal" role="status">
          There is no lesson called “{name.slice(0, 80)}”. These are the ones that there are.
        </p>
      </header>
      <Contents />
    </>
  );
}
