// A sheet as a file. Its source and values are what pixelwave.evaluate takes, but for the pictures.

const FORMAT = "pixelwave-formula";
const VERSION = 1;
const LARGEST_FILE = 1e6;

export interface SheetFile {
  source: string;
  values: Record<string, number>;
}

export function writeSheetFile(sheet: SheetFile): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, ...sheet }, null, 2)}\n`;
}

/** Rejects with a lower-case clause that names the cause. */
export async function readSheetFile(file: File): Promise<SheetFile> {
  const content =
    file.size > LARGEST_FILE ? undefined : await new Response(file).json().catch(() => undefined);
  if (content?.format !== FORMAT) throw new Error("it is not a formula saved from this lab");
  if (content.version !== VERSION)
    throw new Error(
      `it is in format version ${content.version}, and this lab reads version ${VERSION}`,
    );
  const { source, values = {} } = content;
  const isValue = ([name, value]: [string, unknown]) =>
    /^[\p{L}\w]+$/u.test(name) && typeof value === "number" && Math.abs(value) <= 1e30;
  if (typeof source !== "string" || !Object.entries(values ?? 0).every(isValue))
    throw new Error("its source must be text, and its values must be named numbers");
  return { source, values: values ?? {} };
}
