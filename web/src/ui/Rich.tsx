// The three marks that the engine's text may carry: x_{sub}, x^{sup} and **bold**.

import { Component, type ComponentChildren } from "preact";

const MARKS = /\*\*(.+?)\*\*|([_^])\{([^{}]*)\}/gs;
const HAS_MARKS = /[*{]/;

function parse(text: string, inSvg: boolean): ComponentChildren[] {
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

/** A figure has hundreds of these, and a frame changes few of them. */
export class Rich extends Component<{ text: string; inSvg?: boolean }> {
  override shouldComponentUpdate({ text, inSvg }: Rich["props"]): boolean {
    return text !== this.props.text || inSvg !== this.props.inSvg;
  }

  render() {
    const { text, inSvg = false } = this.props;
    return HAS_MARKS.test(text) ? parse(text, inSvg) : text;
  }
}

/** The text without its marks, for labels that are spoken or used in file names. */
export function plain(text: string): string {
  if (!HAS_MARKS.test(text)) return text;
  return text.replace(MARKS, (_, bold, script, inner) =>
    bold === undefined ? `${script === "^" ? "^" : ""}${inner}` : plain(bold),
  );
}
