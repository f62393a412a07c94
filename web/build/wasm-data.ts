// Go's linker cuts a program's data into tens of thousands of segments, to leave out the runs of
// zeros. Their headers compress far worse than the zeros do, so one segment is about 8% smaller.
// The format: https://webassembly.github.io/spec/core/binary/modules.html#data-section

const HEADER_BYTES = 8;
const DATA_SECTION = 11;
/** An active segment of memory 0, whose address is an i32.const. */
const SEGMENT_START = [0, 0x41];
const END = 0x0b;

/** Five bytes of LEB128, which read the same signed or unsigned below 2³¹. */
function leb128(value: number): number[] {
  return [0, 7, 14, 21, 28].map((shift) => ((value >> shift) & 0x7f) | (shift < 28 ? 0x80 : 0));
}

/** The same program, with its data in one segment, which `edit` may change. */
export function withOneDataSegment(wasm: Buffer, edit: (memory: Buffer) => void): Buffer {
  let at = HEADER_BYTES;
  function number(): number {
    let value = 0;
    for (let shift = 0; ; shift += 7) {
      value |= (wasm[at] & 0x7f) << shift;
      if (wasm[at++] < 0x80) return value;
    }
  }
  function expect(...bytes: number[]): void {
    if (bytes.some((byte) => wasm[at++] !== byte)) throw new Error("unexpected data in the wasm");
  }

  while (at < wasm.length && wasm[at] !== DATA_SECTION) {
    at++;
    const size = number();
    at += size;
  }
  const before = wasm.subarray(0, at);
  expect(DATA_SECTION);
  number();
  const segments = Array.from({ length: number() }, () => {
    expect(...SEGMENT_START);
    const address = number();
    expect(END);
    const size = number();
    at += size;
    return { address, bytes: wasm.subarray(at - size, at) };
  });

  const first = segments.reduce((least, { address }) => Math.min(least, address), Infinity);
  const end = segments.reduce((most, s) => Math.max(most, s.address + s.bytes.length), 0);
  const memory = Buffer.alloc(end - first);
  for (const { address, bytes } of segments) bytes.copy(memory, address - first);
  edit(memory);
  const head = [1, ...SEGMENT_START, ...leb128(first), END, ...leb128(memory.length)];
  const section = Buffer.from([DATA_SECTION, ...leb128(head.length + memory.length), ...head]);
  return Buffer.concat([before, section, memory, wasm.subarray(at)]);
}
