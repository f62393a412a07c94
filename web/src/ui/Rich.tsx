// The three marks that the engine's text may carry: x_{sub}, x^{sup} and **bold**.

import { Component, type ComponentChildren } from "preact";
import { isTranslated } from "../platform/translation";
import { splitSymbols } from "./symbols";

const MARKS = /\*\*(.+?)\*\*|([_^])\{([^{}]*)\}/gs;
const HAS_MARKS = /[*{]/;

function parse(text: string, inSvg: boolean): ComponentChildren[] {
  if (!HAS_MARKS.test(text)) return [text];
  const parts: ComponentChildren[] = [];
  let end = 0;
  for (const match of text.matchAll(MARKS)) {
    const [whole, bold, script, inner] = match;
    parts.push(text.slice(end, match.index));
    end = match.index + whole.length;
    if (bold !== undefined) {
      parts.push(
        inSvg ? <tspan font-weight="bold">{parse(bold, true)}</tspan> : <b>{parse(bold, false)}</b>,
      );
    } else if (inSvg) {
      // dy, unlike baseline-shift, works in every browser; the zero-width space undoes it.
      const shift = script === "_" ? 3 : -4;
      parts.push(
        <tspan dy={shift} font-size="80%">
          {inner}
        </tspan>,
        <tspan dy={-shift}>{"\u200b"}</tspan>,
      );
    } else {
      parts.push(script === "_" ? <sub>{inner}</sub> : <sup>{inner}</sup>);
    }
  }
  return [...parts, text.slice(end)];
}

function symbols(text: string) {
  return <span translate={false}>{parse(text, false)}</span>;
}

/** Leaves only the words open to a browser's translator. */
function parseWords(text: string): ComponentChildren[] {
  return text
    .split(/\*\*(.+?)\*\*/s)
    .map((part, index) =>
      index % 2 === 1 ? (
        <b key={index}>{parseWords(part)}</b>
      ) : (
        splitSymbols(part).map(({ text, isSymbolic }) => (isSymbolic ? symbols(text) : text))
      ),
    );
}

/** A figure has hundreds of these, and a frame changes few of them. */
export class Rich extends Component<{ text: string; inSvg?: boolean }> {
  override shouldComponentUpdate({ text, inSvg }: Rich["props"]): boolean {
    return text !== this.props.text || inSvg !== this.props.inSvg;
  }

  render() {
    const { text, inSvg = false } = this.props;
    // The element around a drawing is what keeps a translator out of it.
    if (inSvg || text === "") return parse(text, true);
    if (!/[a-z]{2}/i.test(text)) return symbols(text);
    // A translator may reorder a sentence's parts, so under one each sentence gets new elements.
    return <span key={isTranslated() ? text : undefined}>{parseWords(text)}</span>;
  }
}

/** The text without its marks, for labels that are spoken or used in file names. */
export function plain(text: string): string {
  if (!HAS_MARKS.test(text)) return text;
  return text.replace(MARKS, (_, bold, script, inner) =>
    bold === undefined ? `${script === "^" ? "^" : ""}${inner}` : plain(bold),
  );
}
