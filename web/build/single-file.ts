import type { Lab } from "./lab";
import { metaTag, page } from "./page";

/** esbuild has escaped "</script"; "<!--" is the other text that changes where a script ends. */
function inlineScript(source: string): string {
  return `<script>${source.replaceAll("<!--", "\\x3C!--")}</script>`;
}

/** The whole lab as one HTML file. */
export function singleFile(lab: Lab): Buffer {
  const assets = lab.assets
    .filter(({ isHeadStart }) => !isHeadStart)
    .map(({ path, packed }) => `<script type="text/plain" id="asset:${path}">${packed}</script>`);
  return page(
    [metaTag("edition", "single-file"), `<style>${lab.styles}</style>`],
    [
      ...assets,
      inlineScript(lab.script),
      inlineScript(lab.startCheck),
      `<script type="text/plain" id="licences">\n${lab.licences}</script>`,
    ],
  );
}
