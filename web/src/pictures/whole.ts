// Hands files to the engine as they are, for work that needs their full size and true values.

import type { Image } from "../engine/protocol";
import { checkedBlob, decodeImage, type Reading, readBytes } from "./decode";

export interface WholeFile {
  file: Blob | Uint8Array;
  /** The file's name, where the Blob has none. */
  name?: string;
  reading?: Reading;
}

/** What wasm/pictures.go takes as a file: its bytes, and its image if only the browser reads it. */
type FileMessage = { bytes?: Uint8Array; image?: Image; name?: string } & Reading;

async function message({ file, name, reading }: WholeFile): Promise<FileMessage> {
  const bytes = await readBytes(checkedBlob(file));
  return { bytes, name: name ?? (file as File).name, ...reading };
}

/** Makes a call with the files. If the engine cannot read one, it is made again with their images. */
export async function withWholeFiles<T>(
  files: WholeFile[],
  call: (messages: FileMessage[]) => Promise<T>,
): Promise<T> {
  const messages = await Promise.all(files.map(message));
  try {
    return await call(messages);
  } catch (error) {
    if (!(error instanceof Error && "unsupported" in error)) throw error;
    for (const [i, { file, ...options }] of files.entries()) {
      messages[i].image = await decodeImage(file, options);
    }
    return call(messages);
  }
}
