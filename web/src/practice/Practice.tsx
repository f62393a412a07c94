import { useLayoutEffect, useRef } from "preact/hooks";
import { exercisesOf, inScope } from "../assignment/scope";
import { watchVisibility, whileJumping } from "../figure/visibility";
import { isFramed } from "../platform/environment";
import { StorageWarning } from "../progress/StorageWarning";
import { progress } from "../progress/store";
import { track } from "../state/activity";
import { route } from "../state/route";
import { attemptAt } from "./attempt";
import { Exercise } from "./Exercise";
import { linkedSeeds } from "./problem-link";

/** The exercises at the end of a lesson. They are posed when they come near, or when a link names one. */
export function Practice({ lesson, arrival }: { lesson: string; arrival: number }) {
  const exercises = exercisesOf(lesson);
  const section = useRef<HTMLElement>(null);

  useLayoutEffect(() => {
    progress.visit(lesson);
    const ids = exercises.map(({ id }) => id);
    const seeds = linkedSeeds(ids);
    const openAll = () => Promise.all(ids.map((id) => attemptAt(lesson, id).open(seeds.get(id))));
    const [named] = seeds.keys();
    if (named) {
      const jump = openAll().then(() => goTo(section.current, named, arrival));
      void track(isFramed || route.value.options.at ? jump : whileJumping(jump));
      return;
    }
    const visibility = watchVisibility(() => {
      if (!visibility.isVisible()) return;
      queueMicrotask(visibility.stop);
      void openAll();
    });
    if (section.current) visibility.watch(section.current);
    return visibility.stop;
  }, [lesson, arrival]);

  if (exercises.length === 0) return null;
  return (
    <section ref={section} class="practice" aria-labelledby="practice-title">
      <header class="prose">
        <h2 id="practice-title">Practice</h2>
        <p class="hint">
          Work these by hand. Fractions such as 1/9 and decimal commas are fine, and the last
          decimal may be rounded either way. <a href={inScope("#/progress")}>Your progress</a>
        </p>
        <StorageWarning />
      </header>
      {exercises.map(({ id, title }) => (
        <Exercise key={id} title={title} attempt={attemptAt(lesson, id)} />
      ))}
    </section>
  );
}

/** Scrolls to an exercise once those above it have their height, unless the reader has moved on. */
async function goTo(section: HTMLElement | null, exercise: string, arrival: number): Promise<void> {
  await new Promise((done) => setTimeout(done));
  const { scroll, options } = route.value;
  if (isFramed || options.at || route.value.arrival !== arrival) return;
  if (scroll !== undefined) return window.scrollTo(0, scroll);
  const card = section?.querySelector<HTMLElement>(`[data-exercise="${exercise}"]`);
  card?.scrollIntoView();
  card?.focus({ preventScroll: true });
}
