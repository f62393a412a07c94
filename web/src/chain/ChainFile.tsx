import { notifyFailure } from "../state/notices";
import { download } from "../ui/download";
import { LoadButton } from "../ui/LoadButton";
import { readChainFile, writeChainFile } from "./file";
import type { Step } from "./steps";

/** Saves the chain as a file, and loads one. A file that cannot be used leaves the chain as it is. */
export function ChainFile({ steps, onChange }: { steps?: Step[]; onChange(text: string): void }) {
  const load = async (file: File) => {
    try {
      onChange(await readChainFile(file));
    } catch (error) {
      notifyFailure(`“${file.name}” could not be loaded`, error);
    }
  };
  return (
    <>
      <button
        type="button"
        class="quiet"
        disabled={!steps}
        onClick={() => steps && download("chain.json", writeChainFile(steps), "application/json")}
      >
        Save
      </button>
      <LoadButton load={load} />
    </>
  );
}
