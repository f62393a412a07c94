// Go keeps each instruction's file and line in the program's data, even with -s -w. They serve only
// to print a stack trace, which still names its functions without them, and they compress badly.
// The layout is that of pcHeader and _func in the runtime of the Go release that the Makefile pins.

/** The magic number of this layout, two pads, the size of an instruction and that of a pointer. */
const HEADER = Buffer.from([0xf1, 0xff, 0xff, 0xff, 0, 0, 1, 8]);
const IN_HEADER = { functions: 8, values: 56, index: 64 };
const IN_FUNCTION = { stack: 16, file: 20, line: 24, tables: 28, unit: 32, start: 36, end: 44 };

/** Zeroes the tables of files and lines in a Go program's memory. An offset of 0 means no table. */
export function clearLineTables(memory: Buffer): void {
  const header = memory.indexOf(HEADER);
  if (header < 0 || memory.lastIndexOf(HEADER) !== header)
    throw new Error("the wasm's function table is not laid out as build/line-tables.ts expects");
  const word = (at: number) => memory.readUInt32LE(at);
  const values = header + word(header + IN_HEADER.values);
  const index = header + word(header + IN_HEADER.index);

  // The linker stores equal tables once, so a table of lines may also be one that is needed.
  const needed = new Set<number>([0]);
  const all = new Set<number>();
  for (let i = 0; i < word(header + IN_HEADER.functions); i++) {
    const at = index + word(index + 8 * i + 4);
    needed.add(word(at + IN_FUNCTION.stack));
    for (let table = 0; table < word(at + IN_FUNCTION.tables); table++)
      needed.add(word(at + IN_FUNCTION.end + 4 * table));
    all.add(word(at + IN_FUNCTION.file)).add(word(at + IN_FUNCTION.line));
    for (const field of ["file", "line", "unit", "start"] as const)
      memory.writeUInt32LE(0, at + IN_FUNCTION[field]);
  }
  // Each table ends where the next one starts.
  const starts = [...new Set([...all, ...needed])].sort((a, b) => a - b);
  starts.forEach((start, i) => {
    if (!needed.has(start)) memory.fill(0, values + start, values + (starts[i + 1] ?? start));
  });
}
