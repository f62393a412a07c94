// A chain as a file. Its steps are those that pixelwave.run and pixelwave.script take.

import { joinSteps, type Step } from "./steps";

const FORMAT = "pixelwave-chain";
const VERSION = 1;
const LARGEST_FILE = 5e6;

export function writeChainFile(steps: Step[]): string {
  const lines = steps.map(
    ({ op, isOff, values }) => `
  ${JSON.stringify({ op, params: values, enabled: !isOff })}`,
  );
  return `{"format": "${FORMAT}", "version": ${VERSION}, "steps": [${lines.join(",")}\n]}\n`;
}

/** Returns the chain as a link spells it, once the engine has checked it. */
export async function readChainFile(file: File): Promise<string> {
  const content =
    file.size > LARGEST_FILE ? undefined : await new Response(file).json().catch(() => undefined);
  if (content?.format !== FORMAT || !Array.isArray(content.steps))
    throw new Error("it is not a chain saved from the workbench");
  if (content.version !== VERSION)
    throw new Error(
      `it is in format version ${content.version}, and this lab reads version ${VERSION}`,
    );
  const steps: ({ op?: unknown; params?: object; enabled?: unknown } | null)[] = content.steps;
  return joinSteps(
    steps.map((step) => ({
      op: String(step?.op),
      isOff: step?.enabled === false,
      params: {},
      values: { ...step?.params },
    })),
  );
}
