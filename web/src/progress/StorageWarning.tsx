import { edition, isInAnotherSite } from "../platform/environment";
import { linkText } from "../share/snippets";
import { route } from "../state/route";
import { useStore } from "../state/store";
import { download } from "../ui/download";
import { progress } from "./store";
import { useProgress } from "./use-progress";

export function exportProgress(): void {
  download("pixelwave-progress.json", progress.export(), "application/json");
}

/** Says so when progress will not outlive the page, or may not outlive the browser. */
export function StorageWarning() {
  const { keeper } = useProgress();
  if (keeper === "host" || (keeper === "browser" && !isInAnotherSite)) return null;
  return (
    <div class="caution" role="status">
      <p>
        {keeper === "nobody"
          ? "This browser is not saving your progress, because its storage is blocked or full. Everything works, but to keep your results, save them as a file before you leave."
          : "The lab is shown inside another site, so some browsers, such as Safari, erase your progress when they close. Save it as a file, or work in the lab's own tab. That tab keeps separate progress, and can import the file."}
      </p>
      <p class="row wrap">
        <button type="button" onClick={exportProgress}>
          Save my progress
        </button>
        {isInAnotherSite && edition !== "scorm" && <DirectLink />}
      </p>
    </div>
  );
}

function DirectLink() {
  const link = useStore(route);
  const href = linkText({ ...link, options: { ...link.options, embed: undefined } });
  return (
    <a href={href} target="_blank" rel="noopener">
      Open the lab in its own tab
    </a>
  );
}
