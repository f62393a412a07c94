// A plain text box is the editor: phones and screen readers already know it, and it costs no
// download. A copy of the text lies under it, to number the lines and underline a fault.

import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { FigureProblem } from "../engine/messages";
import { useHasLasted } from "../ui/lasting";
import { contextAt, type Suggestion, suggestionFor, useNames } from "./names";
import { Reference } from "./Reference";
import "./formula.css";

interface EditorProps {
  label: string;
  value: string;
  onChange(value: string): void;
  /** What is wrong with this very text, if that is known. */
  problem?: FigureProblem;
  /** The names that have values from outside. */
  given: string[];
  /** Which functions completion and the reference offer, if not all. */
  offers?(name: string, isOperation: boolean): boolean;
  /** Further buttons. */
  children?: ComponentChildren;
}

/** A screen reader is told of a fault only once the typing has paused. */
const ANNOUNCE_AFTER_MS = 1200;

/** Signs that a phone keeps on other pages of its keyboard. */
const KEYS = [..."=+-*/^()[],"];

export function Editor(props: EditorProps) {
  const { label, value, onChange, given, offers = () => true } = props;
  const problem = props.problem?.message ? props.problem : undefined;
  const id = useId();
  const box = useRef<HTMLTextAreaElement>(null);
  const [caret, setCaret] = useState<number>();
  const [isTyping, setTyping] = useState(false);
  const [picked, setPicked] = useState(-1);
  const [showsReference, setShowsReference] = useState(false);
  const groups = useNames(caret !== undefined || showsReference).map((group) => ({
    ...group,
    entries: group.entries.filter(({ name }) => offers(name, group.operations)),
  }));
  const context = contextAt(
    value,
    caret ?? 0,
    groups.flatMap(({ entries }) => entries),
    given,
  );
  const suggestions = isTyping && caret !== undefined ? context.suggestions : [];
  const isAnnounced = useHasLasted(Boolean(problem), ANNOUNCE_AFTER_MS, value);

  // Writing the same text again would clear the browser's undo, and end a phone's composition.
  useLayoutEffect(() => {
    if (box.current && box.current.value !== value.replace(/\r\n?/g, "\n"))
      box.current.value = value;
  }, [value]);

  const replace = (start: number, end: number, text: string, caretAt = text.length) => {
    const element = box.current;
    if (!element) return;
    element.focus();
    element.setSelectionRange(start, end);
    // Only this older command is a step that the student can undo.
    if (!document.execCommand("insertText", false, text)) {
      element.setRangeText(text);
      onChange(element.value);
    }
    element.setSelectionRange(start + caretAt, start + caretAt);
    setCaret(start + caretAt);
    setTyping(false);
  };
  const insert = (text: string, caretAt?: number) =>
    replace(box.current?.selectionStart ?? 0, box.current?.selectionEnd ?? 0, text, caretAt);
  const accept = (suggestion: Suggestion) =>
    replace(context.start, caret ?? 0, suggestion.text, suggestion.caret);

  const onKeyDown = (event: KeyboardEvent) => {
    if (suggestions.length === 0 || event.isComposing) return;
    const count = suggestions.length;
    if (event.key === "ArrowDown") setPicked((picked + 1) % count);
    else if (event.key === "ArrowUp") setPicked(picked <= 0 ? count - 1 : picked - 1);
    else if (event.key === "Escape") setTyping(false);
    else if ((event.key === "Tab" && !event.shiftKey) || (event.key === "Enter" && picked >= 0))
      accept(suggestions[Math.max(picked, 0)] ?? suggestions[0]);
    else return;
    event.preventDefault();
    event.stopPropagation();
  };
  const followCaret = () => {
    if (box.current?.selectionStart === caret) return;
    setCaret(box.current?.selectionStart);
    setTyping(false);
  };
  // A button that took the focus would close a phone's keyboard.
  const keepFocus = (event: Event) => event.preventDefault();
  const call = caret === undefined ? undefined : context.call;

  return (
    <div class="editor">
      <div class="row editor-head">
        <label for={id}>{label}</label>
        {props.children}
        <button
          type="button"
          class="quiet"
          aria-expanded={showsReference}
          onClick={() => setShowsReference(!showsReference)}
        >
          Reference
        </button>
      </div>
      <div class="editor-text" translate={false}>
        <Underlay text={value} problem={problem} />
        <textarea
          ref={box}
          id={id}
          spellcheck={false}
          autocapitalize="off"
          autocomplete="off"
          autocorrect="off"
          aria-invalid={Boolean(problem)}
          aria-describedby={`${id}-note`}
          aria-autocomplete="list"
          aria-controls={suggestions.length > 0 ? `${id}-list` : undefined}
          aria-activedescendant={suggestions[picked] && `${id}-${picked}`}
          onInput={({ currentTarget }) => {
            setCaret(currentTarget.selectionStart);
            setTyping(true);
            setPicked(-1);
            onChange(currentTarget.value);
          }}
          onKeyDown={onKeyDown}
          onKeyUp={followCaret}
          onClick={followCaret}
          onFocus={followCaret}
          onBlur={() => setCaret(undefined)}
        />
        {suggestions.length > 0 && (
          <div id={`${id}-list`} class="popup suggestions" role="listbox" aria-label="Completions">
            {suggestions.map((suggestion, index) => (
              <button
                type="button"
                key={suggestion.name + suggestion.params}
                id={`${id}-${index}`}
                role="option"
                tabIndex={-1}
                aria-selected={index === picked}
                onMouseDown={keepFocus}
                onClick={() => accept(suggestion)}
              >
                <code>
                  <b>{suggestion.name}</b>
                  {suggestion.params}
                </code>{" "}
                <span class="hint">{suggestion.summary}</span>
              </button>
            ))}
          </div>
        )}
      </div>
      <div class="editor-keys">
        {KEYS.map((key) => (
          <button
            key={key}
            type="button"
            tabIndex={-1}
            onMouseDown={keepFocus}
            onClick={() => insert(key)}
          >
            {key}
          </button>
        ))}
      </div>
      <div id={`${id}-note`} class="editor-note">
        {problem ? (
          <p class="problem">
            <button type="button" class="place" onClick={() => select(box.current, problem)}>
              Line {problem.line}
            </button>{" "}
            {problem.message}{" "}
            {problem.fix && (
              <button
                type="button"
                onClick={() => replace(problem.start, problem.end, problem.fix)}
              >
                Correct it
              </button>
            )}
          </p>
        ) : (
          call && (
            <p class="hint">
              <code>
                {call.name}({call.params})
              </code>{" "}
              {call.summary}
            </p>
          )
        )}
      </div>
      <p class="visually-hidden" role="status">
        {suggestions.length > 0
          ? `Tab completes ${suggestions[0].name}. The down arrow lists others.`
          : isAnnounced && problem && `Line ${problem.line}: ${problem.message}`}
      </p>
      {showsReference && (
        <Reference
          groups={groups}
          onPick={(name) => insert(suggestionFor(name).text, suggestionFor(name).caret)}
          onClose={() => setShowsReference(false)}
        />
      )}
    </div>
  );
}

function select(box: HTMLTextAreaElement | null, { start, end }: FigureProblem): void {
  box?.focus();
  box?.setSelectionRange(start, end);
}

/** The text again, invisible and wrapped in the same way, which also gives the box its height. */
function Underlay({ text, problem }: { text: string; problem?: FigureProblem }) {
  let offset = 0;
  const lines = text.split("\n").map((line, index) => {
    const [from, to] = [problem?.start, problem?.end].map((at) => Math.max((at ?? 0) - offset, 0));
    offset += line.length + 1;
    return (
      <div key={index} class={problem?.line === index + 1 ? "faulty" : undefined}>
        {line.slice(0, from)}
        {from < Math.min(to, line.length) && <mark>{line.slice(from, to)}</mark>}
        {line.slice(to)}
      </div>
    );
  });
  return (
    <div class="underlay" aria-hidden="true">
      {lines}
    </div>
  );
}
