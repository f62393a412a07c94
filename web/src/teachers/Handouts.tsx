// The four forms in which an assignment leaves the teachers' page.

import { useState } from "preact/hooks";
import { type Assignment, titleOf, writeAssignment } from "../assignment/assignment";
import { MOST_PROBLEMS } from "../practice/worksheet-plan";
import { embeddingObstacle, Field, LoopbackHint } from "../share/fields";
import { iframeCode, linkText } from "../share/snippets";
import { track } from "../state/activity";
import { formatLink, formatQuery, type Link } from "../state/link";
import { messageOf } from "../state/notices";
import { download } from "../ui/download";
import { makePackage, packagingObstacle } from "./make-package";

export function Handouts({ assignment }: { assignment: Assignment }) {
  const link: Link = { page: "assignment", settings: writeAssignment(assignment), options: {} };
  const obstacle = embeddingObstacle();
  return (
    <div class="handouts">
      <div class="share">
        <Field label="Link" copy="Copy link" text={linkText(link)} />
        {!obstacle && (
          <Field
            label="Embed code"
            copy="Copy code"
            text={iframeCode(link, `Pixelwave: ${titleOf(assignment)}`)}
          />
        )}
      </div>
      <p class="hint">
        {obstacle ?? "With a link or embed code, the score stays in the student's browser."}
      </p>
      <LoopbackHint />
      <p class="row wrap handout-links">
        <a href={formatLink(link)}>See it as a student</a>
        <WorksheetLink assignment={assignment} />
      </p>
      <Package assignment={assignment} />
    </div>
  );
}

/** One problem for each exercise. The challenges need the screen. */
function WorksheetLink({ assignment }: { assignment: Assignment }) {
  const tasks = { ...assignment.tasks, challenges: [] };
  const count = Math.min(Object.values(tasks.exercises).flat().length, MOST_PROBLEMS);
  if (count === 0) return null;
  const settings = {
    ...writeAssignment({ ...assignment, tasks, pass: undefined }),
    count: `${count}`,
  };
  return <a href={formatLink({ page: "worksheet", settings, options: {} })}>Print a worksheet</a>;
}

function fileName(title: string): string {
  const words = title.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return ["pixelwave", ...words.slice(0, 6), "scorm.zip"].join("-");
}

function Package({ assignment }: { assignment: Assignment }) {
  const [done, setDone] = useState<number>();
  const [failure, setFailure] = useState("");
  const obstacle = packagingObstacle();
  const isWorking = done !== undefined;
  const make = async () => {
    setFailure("");
    setDone(0);
    const title = titleOf(assignment);
    try {
      const zip = await makePackage(
        { title, query: formatQuery(writeAssignment(assignment)) },
        setDone,
      );
      download(fileName(title), zip, "application/zip");
    } catch (error) {
      setFailure(`The package could not be made: ${messageOf(error)}.`);
    }
    setDone(undefined);
  };
  return (
    <>
      <p class="row wrap">
        <button
          type="button"
          class="primary"
          disabled={Boolean(obstacle)}
          aria-disabled={isWorking}
          onClick={() => isWorking || track(make())}
        >
          Download SCORM package
        </button>
        {isWorking && <progress aria-label="Making the package" value={done} />}
      </p>
      {failure && (
        <p class="caution" role="alert">
          {failure}
        </p>
      )}
      <p class="hint">
        {obstacle ??
          "Upload the zip to your course site as a SCORM 1.2 activity, and each student's score goes into its gradebook."}
      </p>
    </>
  );
}
