import type { ComponentChildren } from "preact";
import { inScope } from "../assignment/scope";
import type { ListedLesson } from "../course/course";
import { assetUrl } from "../platform/assets";

/** A lesson's picture, title and goal, as a link to it. The children follow the title. */
export function Card({ lesson, children }: { lesson: ListedLesson; children?: ComponentChildren }) {
  const { id, title, goal } = lesson;
  return (
    <a class="card" href={inScope(`#/${id}`)}>
      <img src={assetUrl(`thumbnails/${id}.jpg`)} alt="" width={80} height={80} loading="lazy" />
      <span>
        <b>{title}</b> {children} <span class="hint">{goal}</span>
      </span>
    </a>
  );
}
