import type { ComponentProps } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { engine } from "../engine/engine";
import type { FigureTyped } from "../engine/messages";
import { track } from "../state/activity";
import { Editor } from "./Editor";
import { Typeset } from "./Typeset";

/** An editor outside a sheet, as in a chain or an exercise, whose text is read but not run as it is typed. */
export function CheckedEditor(props: Omit<ComponentProps<typeof Editor>, "problem">) {
  const { value, given } = props;
  const [read, setRead] = useState<FigureTyped>();
  useLayoutEffect(() => {
    if (!value.trim()) return setRead(undefined);
    let isWanted = true;
    const reading = engine.call("readFormula", { source: value, given }).then((answer) => {
      if (!isWanted) return;
      setRead((last) =>
        answer.math.length > 0 ? answer : { ...answer, math: last?.math ?? [], old: true },
      );
    });
    // The page reports a failed engine.
    track(reading).catch(() => {});
    return () => {
      isWanted = false;
    };
  }, [value, given.join()]);
  return (
    <>
      <Editor {...props} problem={read?.source === value ? read.problem : undefined} />
      {read && <Typeset lines={read.math} isOld={read.old} />}
    </>
  );
}
