// The operations that a chain can hold. lessons/internal/chain defines each field.

import { useLayoutEffect, useState } from "preact/hooks";
import type { SourceControl, ValueControl } from "../course/controls";
import { engine } from "../engine/engine";
import type { ChainField, ChainTool } from "../engine/messages";
import { useFigure } from "../figure/context";
import { track } from "../state/activity";

/** The engine makes every parameter one of the controls that hold a value. */
export type Tool = Omit<ChainTool, "fields"> & {
  fields: (ChainField & { control: ValueControl | SourceControl })[];
};

const byTop = new Map<number, Tool[]>();

/** The tools, suited to the depth of the figure's picture; none until the engine has answered. */
export function useToolbox(): Tool[] {
  const { frame, failure } = useFigure();
  const [tools, setTools] = useState(byTop.get(frame.top) ?? []);
  useLayoutEffect(() => {
    const known = byTop.get(frame.top);
    if (known) return setTools(known);
    const loading = engine.call("toolbox", { top: frame.top }).then((loaded) => {
      byTop.set(frame.top, loaded as Tool[]);
      setTools(loaded as Tool[]);
    });
    // The figure reports a failed engine, and this is tried again when the figure recovers.
    track(loading).catch(() => {});
    return undefined;
  }, [frame.top, failure]);
  return tools;
}
