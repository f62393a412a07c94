// Typesets the lessons' TeX at build time, so that the page needs KaTeX's stylesheet but no script.

import { readFileSync } from "node:fs";
import katex from "katex";

const KATEX = "node_modules/katex/dist";

const MATH = /<span class="tex(-display)?">(.*?)<\/span>/gs;

/** For a script such as f_\max KaTeX adds a function-application sign, one child too many for MathML. */
const STRAY_APPLICATION = /<mo>\u2061<\/mo>(?=<\/m(?:sub|sup|subsup)>)/g;

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** For each of KaTeX's optional fonts, the classes that call for it. The others are always kept. */
const OPTIONAL_FONTS: Record<string, string[]> = {
  "AMS-Regular": ["amsrm", "mathbb", "textbb"],
  "Caligraphic-Bold": [],
  "Caligraphic-Regular": ["mathcal"],
  "Fraktur-Bold": ["mathboldfrak", "textboldfrak"],
  "Fraktur-Regular": ["mathfrak", "textfrak"],
  "Main-Bold": ["mathbf", "textbf"],
  "Main-BoldItalic": [],
  "Main-Italic": ["mathit", "textit"],
  "Math-BoldItalic": ["boldsymbol"],
  "SansSerif-Bold": ["mathboldsf", "textboldsf"],
  "SansSerif-Italic": ["mathitsf", "mathsfit", "textitsf"],
  "SansSerif-Regular": ["mathsf", "textsf"],
  "Script-Regular": ["mathscr", "textscr"],
  "Typewriter-Regular": ["mathtt", "texttt"],
};

function unescapeHtml(text: string): string {
  return text.replace(/&(?:#(\d+)|(\w+));/g, (entity, code, name) =>
    code ? String.fromCodePoint(Number(code)) : (ENTITIES[name] ?? entity),
  );
}

export class Typesetter {
  #usedClasses = new Set<string>();

  /** Replaces the TeX in every string of a JSON file. Bad TeX throws, naming the file. */
  typesetJson(name: string, json: Buffer): Buffer {
    const typeset = JSON.parse(json.toString(), (_key, value) =>
      typeof value === "string"
        ? value.replace(MATH, (_span, display, tex) =>
            this.#render(name, unescapeHtml(tex), !!display),
          )
        : value,
    );
    return Buffer.from(JSON.stringify(typeset));
  }

  #render(file: string, tex: string, displayMode: boolean): string {
    let html: string;
    try {
      html = katex.renderToString(tex, { displayMode, output: "htmlAndMathml", strict: "ignore" });
    } catch (error) {
      throw new Error(`${file}: bad TeX in "${tex}": ${(error as Error).message}`);
    }
    for (const [, names] of html.matchAll(/class="([^"]*)"/g)) {
      for (const name of names.split(" ")) this.#usedClasses.add(name);
    }
    // The first tag holds the whole formula, which a browser's translator must leave alone.
    return html.replace(STRAY_APPLICATION, "").replace(">", ' translate="no">');
  }

  /**
   * KaTeX's styles, with the fonts that the formulas typeset so far need. They are data: URIs
   * because a sandboxed frame could fetch a font file only with CORS headers.
   */
  stylesheet(): string {
    const css = readFileSync(`${KATEX}/katex.min.css`, "utf8");
    return css.replace(/@font-face\{[^}]*fonts\/KaTeX_([\w-]+)\.woff2[^}]*\}/g, (rule, font) => {
      const needed = OPTIONAL_FONTS[font]?.some((name) => this.#usedClasses.has(name)) ?? true;
      if (!needed) return "";
      const data = readFileSync(`${KATEX}/fonts/KaTeX_${font}.woff2`, "base64");
      return rule.replace(/src:[^;}]*/, `src:url(data:font/woff2;base64,${data}) format("woff2")`);
    });
  }
}
