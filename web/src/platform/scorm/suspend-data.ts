// A progress record as SCORM suspend data, for which SCORM 1.2 promises 4,096 characters.
//
// Version 1 is the exported record. Where that is too long, version 2 holds the challenges as
// version 1 does, and in "packed" a code for each lesson opened and each exercise solved. Either
// has the number of the save, so that no two saves are the same text.

import {
  merge,
  NO_PROGRESS,
  type Progress,
  parse,
  readJson,
  serialize,
  VERSION,
} from "../../progress/record";
import { allTasks, keyOf, type Syllabus } from "../../progress/syllabus";

export const SUSPEND_LIMIT = 4096;

const PACKED_VERSION = 2;
const CODE_LENGTH = 5;

/** The 32-bit FNV-1a hash of "lesson" or "lesson.exercise", as its last five digits in base 36. */
export function codeOf(name: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < name.length; i++) hash = Math.imul(hash ^ name.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36).padStart(CODE_LENGTH, "0").slice(-CODE_LENGTH);
}

export class SuspendData {
  /** What each code stands for. */
  #meanings = new Map<string, Partial<Progress>>();
  /** Codes that a later release wrote. They are written back as they came. */
  #unknown: string[] = [];
  #saves = 0;

  constructor(lessons: string[], syllabus: Syllabus) {
    for (const id of lessons) this.#meanings.set(codeOf(id), { visited: new Set([id]) });
    for (const task of allTasks({ ...syllabus, challenges: [] })) {
      const solved = new Map([[task.lesson, new Set([task.id])]]);
      this.#meanings.set(codeOf(keyOf(task)), { solved });
    }
  }

  /** Throws as `parse` does. */
  read(text: string): Progress {
    const { pixelwaveProgress: version, packed, challenges, save } = readJson(text);
    this.#saves = Number.isSafeInteger(save) ? (save as number) : 0;
    if (version !== PACKED_VERSION || typeof packed !== "string") return parse(text);

    let progress = parse(
      JSON.stringify({ pixelwaveProgress: VERSION, visited: [], solved: {}, challenges }),
    );
    for (let start = 0; start < packed.length; start += CODE_LENGTH) {
      const code = packed.slice(start, start + CODE_LENGTH);
      const meaning = this.#meanings.get(code);
      if (meaning) progress = merge(progress, { ...NO_PROGRESS, ...meaning });
      else this.#unknown.push(code);
    }
    return progress;
  }

  write(progress: Progress): string {
    const record = { ...JSON.parse(serialize(progress)), save: ++this.#saves };
    const plain = JSON.stringify(record);
    // Some systems escape the quotation marks before they store it.
    if (JSON.stringify(plain).length < SUSPEND_LIMIT && this.#unknown.length === 0) return plain;

    const solved = [...progress.solved].flatMap(([lesson, ids]) =>
      [...ids].map((id) => `${lesson}.${id}`),
    );
    const codes = new Set([...[...progress.visited, ...solved].map(codeOf), ...this.#unknown]);
    return JSON.stringify({
      pixelwaveProgress: PACKED_VERSION,
      packed: [...codes].sort().join(""),
      challenges: record.challenges,
      save: record.save,
    });
  }
}
