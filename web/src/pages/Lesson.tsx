import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { LessonPage, ListedLesson } from "../course/course";
import type { Driver } from "../figure/driver";
import { Figure } from "../figure/Figure";
import { Practice } from "../practice/Practice";
import { Share } from "../share/Share";
import { notify } from "../state/notices";
import type { Route } from "../state/route";
import { useDrivers } from "./drivers";
import { Loaded } from "./Loaded";
import { Neighbors } from "./Neighbors";
import { Prose } from "./Prose";
import { useUnseenBlocks } from "./unseen";

interface LessonProps {
  lesson: ListedLesson;
  route: Pick<Route, "options" | "arrival">;
}

export function Lesson({ lesson, route }: LessonProps) {
  return (
    <Loaded<LessonPage> id={lesson.id}>
      {(page) => <LoadedLesson lesson={lesson} route={route} page={page} />}
    </Loaded>
  );
}

function LoadedLesson({ lesson, route, page }: LessonProps & { page: LessonPage }) {
  const { figure, embed } = route.options;
  const drivers = useDrivers(page, route.arrival);
  const alone = drivers.get(figure ?? "");
  useLayoutEffect(() => {
    if (figure && !alone) notify(`This lesson has no figure “${figure}”, so all of it is shown.`);
  }, [figure, alone]);
  const article = useRef<HTMLElement>(null);
  useUnseenBlocks(article, alone);

  if (alone) {
    return (
      <article class="alone">
        <h1 class="visually-hidden">{lesson.title}</h1>
        <Figure key={figure} driver={alone} />
        {embed !== "1" && (
          <p class="hint">
            From the lesson <a href={`#/${lesson.id}`}>{lesson.title}</a>.
          </p>
        )}
      </article>
    );
  }
  return (
    <article ref={article}>
      <LessonHead lesson={lesson} topic={page.topic} />
      {page.blocks.map(({ html, figure: id }, index) =>
        id ? (
          <Figure key={id} driver={drivers.get(id) as Driver} />
        ) : (
          <Prose key={index} html={html} drivers={drivers} />
        ),
      )}
      <Practice lesson={lesson.id} arrival={route.arrival} />
      <Neighbors lesson={lesson} isEmbedded={embed === "1"} />
    </article>
  );
}

function LessonHead({ lesson, topic }: { lesson: ListedLesson; topic: string }) {
  const [isSharing, setSharing] = useState(false);
  return (
    <header class="prose lesson-head">
      <div class="row">
        <p class="eyebrow">
          {lesson.chapterNumber}. {lesson.chapter}
        </p>
        <button
          type="button"
          class="quiet"
          aria-expanded={isSharing}
          onClick={() => setSharing(!isSharing)}
        >
          Share lesson
        </button>
      </div>
      {isSharing && <Share onClose={() => setSharing(false)} />}
      <h1>{lesson.title}</h1>
      <p class="goal">{lesson.goal}</p>
      {topic && <p class="hint">In textbooks: {topic}</p>}
    </header>
  );
}
