import { currentScope, inScope } from "../assignment/scope";
import type { ListedLesson } from "../course/course";

/** The lessons before and after this one. An assignment's last lesson leads back to its score. */
export function Neighbors({ lesson, isEmbedded }: { lesson: ListedLesson; isEmbedded: boolean }) {
  const { lessons, assignment } = currentScope();
  const index = lessons.indexOf(lesson);
  if (index < 0 || (isEmbedded && !assignment)) return null;
  const end = assignment && { id: "", title: "Your score" };
  const link = (other: { id: string; title: string } | undefined, rel: string, label: string) =>
    other && (
      <a href={inScope(`#/${other.id}`)} rel={rel}>
        <span class="eyebrow">{label}</span> {other.title}
      </a>
    );
  return (
    <nav class="prose neighbors" aria-label="Previous and next lesson">
      {link(lessons[index - 1], "prev", "Previous")}
      {link(lessons[index + 1] ?? end, "next", "Next")}
    </nav>
  );
}
