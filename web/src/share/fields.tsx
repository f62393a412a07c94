// What Share and the teachers' page both show.

import { useId } from "preact/hooks";
import { edition, isLocalFile } from "../platform/environment";
import { CopyButton } from "../ui/CopyButton";
import "./share.css";

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;

/** Why this copy of the lab cannot be put in a course page, if it cannot. */
export function embeddingObstacle(): string | undefined {
  if (isLocalFile) {
    return "This copy is a file on your computer, so the link works only here. Embedding needs a hosted copy of Pixelwave; the part of the link from # onwards works in any copy.";
  }
  if (edition === "scorm") {
    return "This copy belongs to your course site, so the link may need a sign-in and records no progress. Embedding needs a hosted copy of Pixelwave.";
  }
  return undefined;
}

export function LoopbackHint() {
  if (!LOOPBACK.test(location.hostname)) return null;
  return <p class="hint">{`The address ${location.hostname} works only on this computer.`}</p>;
}

export function Field({ label, copy, text }: { label: string; copy: string; text: string }) {
  const id = useId();
  return (
    <>
      <label for={id}>{label}</label>
      <input
        id={id}
        type="text"
        readOnly
        value={text}
        onFocus={(event) => event.currentTarget.select()}
      />
      <CopyButton text={text} label={copy} />
    </>
  );
}
