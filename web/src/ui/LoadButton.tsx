import { useRef } from "preact/hooks";
import { track } from "../state/activity";

/** Asks for a JSON file, also the same one again. */
export function LoadButton({ load }: { load(file: File): Promise<void> }) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" class="quiet" onClick={() => input.current?.click()}>
        Load…
      </button>
      <input
        ref={input}
        type="file"
        accept=".json,application/json"
        hidden
        onChange={({ currentTarget }) => {
          if (currentTarget.files?.[0]) void track(load(currentTarget.files[0]));
          currentTarget.value = "";
        }}
      />
    </>
  );
}
