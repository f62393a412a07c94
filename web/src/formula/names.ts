// The names that a formula can use, and what they mean for the text around the caret.

import { useLayoutEffect, useState } from "preact/hooks";
import { engine } from "../engine/engine";
import type { LessonsFormulaName, LessonsNameGroup } from "../engine/messages";
import { track } from "../state/activity";

export type Name = LessonsFormulaName;
export type Group = LessonsNameGroup;

let known: Group[] | undefined;

/** The engine's reference, which is asked for only once it is wanted. */
export function useNames(isWanted: boolean): Group[] {
  const [, redraw] = useState<unknown>();
  useLayoutEffect(() => {
    if (!isWanted || known) return;
    const loading = engine.call("formulaNames", {}).then((groups) => {
      known = groups;
      redraw(groups);
    });
    // The page reports a failed engine, and this is tried again at the next focus.
    track(loading).catch(() => {});
  }, [isWanted]);
  return known ?? [];
}

export interface Suggestion {
  /** What is shown: the name, and then its parameters. */
  name: string;
  params: string;
  summary: string;
  /** What takes the place of the word being typed, and where in that the caret then stands. */
  text: string;
  caret: number;
}

export interface Context {
  /** Where the word being typed starts. */
  start: number;
  suggestions: Suggestion[];
  /** The function whose brackets the caret is in. */
  call?: Name;
}

const MOST_SUGGESTIONS = 7;

export function suggestionFor({ name, params, summary, start }: Name): Suggestion {
  const text = name + start;
  return {
    name,
    params: params && `(${params})`,
    summary,
    text,
    caret: text.length - (start === "()" ? 1 : 0),
  };
}

function plainly(text: string, summary = ""): Suggestion {
  return { name: text, params: "", summary, text, caret: text.length };
}

/** The name before the innermost round bracket that is still open. */
function openCall(before: string): string | undefined {
  const open: string[] = [];
  for (const [, name = "", bracket] of before.matchAll(/#.*|(?:([\p{L}_][\p{L}\w]*) *)?([()])/gu)) {
    if (bracket === "(") open.push(name);
    else if (bracket) open.pop();
  }
  return open.findLast(Boolean);
}

/** What could be typed at the caret. Given are the names that have values from outside. */
export function contextAt(text: string, caret: number, names: Name[], given: string[]): Context {
  const before = text.slice(0, caret);
  const line = before.slice(before.lastIndexOf("\n") + 1);
  const called = openCall(before);
  const call = names.find(({ name, params }) => params && name === called);
  const none = { start: caret, suggestions: [], call };
  if (line.includes("#") || /^[\p{L}\w]/u.test(text.slice(caret))) return none;

  const [, parameter = "", quoted] = /(\w+) *= *["“]([\w-]*)$/.exec(line) ?? [];
  if (quoted !== undefined && call && Object.hasOwn(call.choices, parameter)) {
    const closing = /^["”]/.test(text.slice(caret)) ? "" : '"';
    const choices = call.choices[parameter]?.filter((choice) => choice.startsWith(quoted)) ?? [];
    const suggestions = choices.map((name) => ({ ...plainly(name + closing), name }));
    return { start: caret - quoted.length, suggestions, call };
  }

  const word = /[\p{L}\w]*$/u.exec(line.slice(-60))?.[0] ?? "";
  if (!/^[\p{L}_]/u.test(word)) return none;
  const start = caret - word.length;
  const earlier = [...before.matchAll(/^ *([\p{L}_][\p{L}\w]*) *=(?!=).*\n/gmu)].map(
    ([, name]) => name,
  );
  const values = [...new Set([...given, ...earlier])];
  const takesParameter = /, *$/.test(before.slice(Math.max(start - 40, 0), start));
  const parameters = (takesParameter ? (call?.params.split(", ").slice(1) ?? []) : []).map(
    (parameter) => plainly(`${parameter.split("=")[0]}=`),
  );
  // A whole name is what most words are, so Enter after one must still start a new line.
  const isWhole =
    values.includes(word) || names.some(({ name, params }) => name === word && !params);
  const suggestions = isWhole
    ? []
    : [...parameters, ...values.map((name) => plainly(name)), ...names.map(suggestionFor)];
  return {
    start,
    suggestions: suggestions.filter(({ name }) => name.startsWith(word)).slice(0, MOST_SUGGESTIONS),
    call,
  };
}
