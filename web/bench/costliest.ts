import type { Profiler } from "node:inspector";

const LINES = 16;
/** What every call passes through. */
const PLUMBING =
  /^(js-to-wasm|main\.|syscall|wasm_|runtime\.(handleEvent|systemstack))|Session_|_Lab_|\.typed/;

/**
 * Lists the engine's functions by their share of a profile, with their callees and alone. One that
 * does little but call another is left out.
 */
export function costliest({ nodes }: Profiler.Profile): string {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const hits = new Map<string, { within: number; alone: number; passedOn: number }>();
  function count(id: number, callers: string[]): number {
    const { callFrame, children = [], hitCount = 0 } = byId.get(id) as Profiler.ProfileNode;
    const name = callFrame.functionName.replace(/^\$/, "");
    const isEngine = callFrame.url.startsWith("wasm:");
    const callees = children.map((child) => count(child, [...callers, name]));
    const within = callees.reduce((sum, n) => sum + n, isEngine ? hitCount : 0);
    if (isEngine && !PLUMBING.test(name)) {
      const sofar = hits.get(name) ?? { within: 0, alone: 0, passedOn: 0 };
      sofar.alone += hitCount;
      if (!callers.includes(name)) {
        sofar.within += within;
        sofar.passedOn += Math.max(0, ...callees);
      }
      hits.set(name, sofar);
    }
    return within;
  }
  const total = count(nodes[0].id, []);
  const share = (n: number) => `${Math.round((100 * n) / total)}%`.padStart(6);
  const lines = [...hits]
    .filter(([, { within, passedOn }]) => passedOn < 0.85 * within)
    .sort(([, a], [, b]) => b.within - a.within)
    .slice(0, LINES)
    .map(([name, { within, alone }]) => {
      const short = name.replace(/^pixelwave_([a-z]+_)*/, "").slice(0, 70);
      return `${share(within)}${share(alone)}  ${short}`;
    });
  return ["in all alone", ...lines, ""].join("\n");
}
