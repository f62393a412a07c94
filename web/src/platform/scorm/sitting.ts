// What the learning management system is told in one sitting, and what it gives back.

import syllabus from "virtual:syllabus";
import { standing } from "../../assignment/assignment";
import { assignmentScope, WHOLE_COURSE } from "../../assignment/scope";
import { lessons } from "../../course/course";
import { NewerVersionError } from "../../progress/record";
import { progress } from "../../progress/store";
import { notify } from "../../state/notices";
import { navigate, route } from "../../state/route";
import { packagedAssignment } from "../environment";
import type { Lms } from "./lms";
import { SUSPEND_LIMIT, SuspendData } from "./suspend-data";

const STATUS = "cmi.core.lesson_status";
const SCORE = "cmi.core.score.raw";
const LOCATION = "cmi.core.lesson_location";
const SUSPEND_DATA = "cmi.suspend_data";

/** The two statuses of finished work, each with the other. */
const TWINS: Record<string, string | undefined> = { passed: "completed", completed: "passed" };

const lessonIds = lessons.map(({ id }) => id);

interface Marks {
  score: number;
  status: string;
}

export class Sitting {
  /** "credit" if the work counts; otherwise "review", "browse" or "no-credit". */
  readonly mode: string;
  #lms: Lms;
  #scope = packagedAssignment === undefined ? WHOLE_COURSE : assignmentScope(packagedAssignment);
  #passMark: number | undefined;
  #suspendData = new SuspendData(lessonIds, syllabus);
  /** What the system held at the start, which is all that is sure to have reached it. */
  #stored: Marks;
  #lastSent: Marks;
  /** Where this learner's work waits in the browser while there is no connection. */
  #unsentKey: string | undefined;

  constructor(lms: Lms) {
    this.#lms = lms;
    const mode = lms.get("cmi.core.lesson_mode");
    const credit = lms.get("cmi.core.credit") === "no-credit" ? "no-credit" : "credit";
    this.mode = mode === "review" || mode === "browse" ? mode : credit;
    this.#passMark =
      this.#scope.assignment?.pass ??
      (Number(lms.get("cmi.student_data.mastery_score")) || undefined);
    this.#stored = { score: Number(lms.get(SCORE)) || 0, status: lms.get(STATUS) };
    this.#lastSent = this.#stored;
    const learner = lms.get("cmi.core.student_id");
    if (learner && this.mode === "credit") {
      this.#unsentKey = `pixelwave.unsent ${location.pathname} ${learner}`;
    }
  }

  /** Takes up the system's record. A newer version's throws, so that it is not written over. */
  restore(): void {
    const saved = this.#lms.get(SUSPEND_DATA);
    const place = this.#lms.get(LOCATION);
    if (route.value.page === "" && lessonIds.includes(place)) navigate(`#/${place}`);
    try {
      if (saved) progress.add(this.#suspendData.read(saved));
    } catch (error) {
      if (error instanceof NewerVersionError) throw error;
      notify(
        "Your saved progress could not be read, so the ticks start afresh. Your score is kept.",
      );
    }
    this.#withUnsent((key) => {
      const unsent = localStorage.getItem(key);
      if (unsent) progress.import(unsent);
    });
  }

  /**
   * Sends everything, and throws a clause if the system refuses it.
   *
   * Moodle answers "true" when a commit is lost, and sends a value only if it differs from the last
   * one set. The suspend data always differs. A mark that may have been lost is first committed
   * with a harmless difference, so that the true one is sent again.
   */
  save(): void {
    const marks = this.#marks();
    const nudge: Record<string, string> = {};
    const isInDoubt = (name: keyof Marks) =>
      marks[name] === this.#lastSent[name] && marks[name] !== this.#stored[name];
    const twin = TWINS[marks.status];
    if (isInDoubt("score")) nudge[SCORE] = (marks.score - 0.01).toFixed(2);
    if (isInDoubt("status") && twin) nudge[STATUS] = twin;
    if (Object.keys(nudge).length > 0) this.#lms.save(nudge);
    this.#lastSent = marks;

    const values: Record<string, string> = {};
    if (this.mode === "credit") {
      values["cmi.core.score.min"] = "0";
      values["cmi.core.score.max"] = "100";
      values[SCORE] = String(marks.score);
    }
    if (this.mode === "credit" || marks.status !== this.#stored.status)
      values[STATUS] = marks.status;
    if (lessonIds.includes(route.value.page)) values[LOCATION] = route.value.page;
    const record = this.#suspendData.write(progress.current);
    const fits = record.length < SUSPEND_LIMIT;
    if (fits) values[SUSPEND_DATA] = record;

    const isAccepted = this.#lms.save(values);
    this.#withUnsent((key) => {
      if (isAccepted && navigator.onLine) localStorage.removeItem(key);
      else localStorage.setItem(key, progress.export());
    });
    if (!isAccepted) throw new Error("the course site refused to save it");
    if (!fits) throw new Error("it no longer fits; only the score is saved");
  }

  /** A mark once earned stays, also when a new release adds exercises. */
  #marks(): Marks {
    const { score: earlier, status } = this.#stored;
    if (this.mode !== "credit") {
      // Left as "not attempted", the attempt would be completed by the system when it ends.
      const opened = this.mode === "browse" ? "browsed" : "incomplete";
      return { score: earlier, status: status === "not attempted" ? opened : status };
    }
    const score = Math.max(standing(progress.current, this.#scope).score, earlier);
    if (this.#passMark && score >= this.#passMark) return { score, status: "passed" };
    if (TWINS[status]) return { score, status };
    return { score, status: score >= 100 ? "completed" : "incomplete" };
  }

  #withUnsent(use: (key: string) => void): void {
    try {
      if (this.#unsentKey) use(this.#unsentKey);
    } catch {
      // It is only a second copy, and storage may be blocked.
    }
  }
}
