// Gives the engine each picture when a figure first asks for it, and again after a restart.

import { samples } from "../course/course";
import { type Answer, engine, type Request } from "../engine/engine";
import type { Calls, LessonsMissingPicture } from "../engine/messages";
import type { Image } from "../engine/protocol";
import { loadAsset } from "../platform/assets";
import { isImagePath, loadCourseImage } from "../platform/course-image";
import { messageOf, notify, notifyFailure } from "../state/notices";
import { route } from "../state/route";
import { decodeImage } from "./decode";
import { LESSON_SIDE } from "./limits";
import { ownImages, restoreOwnImages, unchoosePicture } from "./own";
import { withWholeFiles } from "./whole";

/** The link names a picture that cannot be had, and has been put back to the figure's default. */
export class PictureDropped extends Error {}

async function loadLinkedPicture(name: string): Promise<Image> {
  if (isImagePath(name)) {
    const image = await decodeImage(await loadCourseImage(name), { maxSide: LESSON_SIDE });
    for (const notice of image.notices) notify(`${name}: ${notice}`);
    return image;
  }
  await restoreOwnImages();
  const own = ownImages.value[name];
  if (!own) throw new Error("a link does not carry the image itself, so open the file here");
  return own.image;
}

async function loadPicture(name: string): Promise<Image> {
  const sample = samples.find(({ id }) => id === name);
  if (sample) {
    const bytes = await loadAsset(`samples/${sample.file}`).catch((error) => {
      throw new Error(`the picture could not be downloaded: ${messageOf(error)}`);
    });
    // Samples are small, so they need no worker of their own.
    return engine.call("decode", { bytes, maxSide: 0 });
  }
  return loadLinkedPicture(name).catch((error) => {
    // A request that was under way may ask for a picture that the student has since put away.
    if (Object.values(route.value.settings).includes(name))
      notifyFailure(`A sample is shown in place of the link’s picture “${name}”`, error);
    unchoosePicture(name);
    throw new PictureDropped(messageOf(error));
  });
}

/** A name with this ending asks for the picture at full size, with its true values. */
const WHOLE_FILE = "#whole";

async function supplyWhole(name: string): Promise<void> {
  const picture = name.slice(0, -WHOLE_FILE.length);
  const set = ([file]: unknown[]) => engine.call<void>("setFile", { name, file });
  const own = ownImages.value[picture];
  if (!own) return withWholeFiles([{ file: await loadCourseImage(picture), name: picture }], set);
  const { file, fileName, image } = own;
  if (file) {
    const reading = { raw: image.raw, variable: image.variable };
    return withWholeFiles([{ file, name: fileName, reading }], set);
  }
  if (image.width === image.original.width) return set([{ image }]);
  throw new Error(`only a reduced copy of “${fileName}” was kept, so open the file again`);
}

async function supplyPicture(name: string): Promise<void> {
  await engine.call<void>("setPicture", { name, image: await loadPicture(name) });
}

const underway = new Map<string, Promise<void>>();

function supply(name: string): Promise<void> {
  const work =
    underway.get(name) ??
    (name.endsWith(WHOLE_FILE) ? supplyWhole : supplyPicture)(name).finally(() =>
      underway.delete(name),
    );
  underway.set(name, work);
  return work;
}

/** Calls a method of the lessons, supplying any picture that it turns out to need. */
export async function callWithPictures<Method extends keyof Calls, Given>(
  method: Method,
  message: Request<Method, Given>,
): Promise<Answer<Method>> {
  for (;;) {
    const answer: unknown = await engine.call<Method, Given>(method, message);
    const need = (answer as Partial<LessonsMissingPicture> | null)?.need;
    if (need === undefined) return answer as Answer<Method>;
    await supply(need);
  }
}
