// Opens a student's file, with progress. Whatever goes wrong, the current image stays.

import { hold, track } from "../state/activity";
import { dismiss, type Notice, notices, notify, notifyFailure } from "../state/notices";
import { Store } from "../state/store";
import { stopCamera } from "./camera";
import { decodeImage, type Reading } from "./decode";
import { LESSON_SIDE } from "./limits";
import { choosePicture, keepOwnImage, MAIN_PICTURE, ownName, showOwnImage } from "./own";

interface Request {
  file: Blob;
  fileName: string;
  /** The picture control that it is for. */
  setting: string;
  maxSide: number;
  reading?: Reading;
}

interface Opening extends Request {
  /** From 0 to 1. */
  done: number;
  cancel(): void;
}

/** The file being opened, if there is one. */
export const opening = new Store<Opening | undefined>(undefined);

/** The notice about the last file that did not open. */
export let lastFailure: Notice | undefined;

export function openOwnImage(file: File, setting = MAIN_PICTURE): Promise<void> {
  return open({ file, fileName: file.name, setting, maxSide: LESSON_SIDE });
}

/** A later file takes the place of one that is still opening. */
export async function open(request: Request): Promise<void> {
  opening.value?.cancel();
  if (lastFailure) dismiss(lastFailure);
  const controller = new AbortController();
  const cancel = () => {
    controller.abort();
    if (opening.value?.cancel === cancel) opening.set(undefined);
  };
  opening.set({ ...request, done: 0, cancel });
  const release = hold();
  try {
    await decodeAndShow(request, controller.signal);
  } catch (error) {
    if (controller.signal.aborted) return;
    notifyFailure(`“${request.fileName}” could not be opened`, error);
    lastFailure = notices.value.at(-1);
  } finally {
    cancel();
    release();
  }
}

async function decodeAndShow(
  { file, fileName, setting, maxSide, reading }: Request,
  signal: AbortSignal,
): Promise<void> {
  const onProgress = (done: number) => signal.aborted || opening.patch({ done });
  const image = await decodeImage(file, { name: fileName, reading, maxSide, signal, onProgress });
  signal.throwIfAborted();
  await stopCamera();
  signal.throwIfAborted();
  const name = ownName(setting);
  showOwnImage({ name, fileName, image, file });
  choosePicture(setting, name);
  void track(keepOwnImage(name));
  if (!document.querySelector("[data-picture]")) {
    notify(`“${fileName}” is open, and will be used in every lesson that takes a picture.`);
  }
}
