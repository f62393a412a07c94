// Where a teacher sets an assignment. The page's own link holds the draft, so it can be bookmarked.

import syllabus from "virtual:syllabus";
import { useLayoutEffect } from "preact/hooks";
import { type Assignment, LONGEST, readAssignment } from "../assignment/assignment";
import { allTasks } from "../progress/syllabus";
import { notify, notifyIgnored } from "../state/notices";
import { changeSettings, route } from "../state/route";
import { useStore } from "../state/store";
import { Handouts } from "./Handouts";
import { WorkChoice } from "./WorkChoice";

const PASS_MARKS = [40, 50, 60, 70, 75, 80, 90, 100];

export function TeachersPage({ arrival }: { arrival: number }) {
  const assignment = readAssignment(useStore(route).settings);
  useLayoutEffect(() => {
    if (assignment.isNewer) notify("This link was made by a newer version of Pixelwave.");
    else notifyIgnored(assignment.ignored);
  }, [arrival]);

  return (
    <article class="teachers">
      <header class="opening">
        <h1>Set an assignment</h1>
        <p class="goal">
          Tick the lessons and exercises for a week. Your students see only those, with a score of
          their own. Bookmark this page to change your choice later.
        </p>
      </header>
      <section>
        <h2>1. Choose the work</h2>
        <WorkChoice offered={syllabus} chosen={assignment} />
      </section>
      <div class="teachers-side">
        <section>
          <h2>2. Describe it</h2>
          <Description assignment={assignment} />
        </section>
        <section>
          <h2>3. Hand it out</h2>
          {assignment.lessons.length > 0 ? (
            <Handouts assignment={assignment} />
          ) : (
            <p class="hint">
              Tick a lesson to get a link, embed code, a worksheet and a SCORM package.
            </p>
          )}
        </section>
      </div>
    </article>
  );
}

function Description({ assignment }: { assignment: Assignment }) {
  const { title, instructions, pass, tasks, lessons } = assignment;
  const total = allTasks(tasks).length;
  const change =
    (name: string) =>
    ({ currentTarget }: { currentTarget: { value: string } }) =>
      changeSettings({ [name]: currentTarget.value || undefined });
  return (
    <div class="fields">
      <label>
        Title (optional)
        <input
          type="text"
          dir="auto"
          maxLength={LONGEST.title}
          value={title}
          onInput={change("title")}
        />
      </label>
      <label>
        Instructions (optional)
        <textarea
          rows={3}
          dir="auto"
          maxLength={LONGEST.instructions}
          value={instructions}
          onInput={change("instructions")}
        />
      </label>
      <label>
        Pass mark in per cent (optional)
        <input
          type="number"
          min={1}
          max={100}
          list="pass-marks"
          value={route.value.settings.pass ?? ""}
          onInput={change("pass")}
        />
      </label>
      <datalist id="pass-marks">
        {PASS_MARKS.map((mark) => (
          <option key={mark} value={mark} />
        ))}
      </datalist>
      {route.value.settings.pass && !pass && (
        <p class="problem" role="alert">
          A pass mark is a whole number from 1 to 100. Until it is, the assignment has none.
        </p>
      )}
      <p class="hint" role="status">
        {lessons.length > 0 && whatCounts(total, pass)}
      </p>
    </div>
  );
}

function whatCounts(total: number, pass: number | undefined): string {
  if (total === 0) return "No exercise is ticked, so the score is the share of lessons opened.";
  const needed = Math.ceil((total * (pass ?? 100)) / 100);
  return pass
    ? `A student passes with ${needed} of ${total} exercises done.`
    : `A student completes it with ${needed} of ${total} exercises done.`;
}
