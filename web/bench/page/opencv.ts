// Runs a race against OpenCV.js.

import type * as OpenCV from "@techstark/opencv-js";
import { checkAgreement, inTurn, LabRunner, type Race, type Rounds } from "./measure";
import type { CV } from "./peer";
import type { RaceEntry } from "./races";

export async function raceOpenCV(entry: RaceEntry, rounds: Rounds): Promise<Race> {
  const { job, check = (ours, peer) => checkAgreement(ours, peer, 0.01) } = entry;
  const cv = await (globalThis as unknown as { cv: Promise<CV> }).cv;
  const samples = (mat: OpenCV.Mat) =>
    mat.type() === cv.CV_8U ? mat.data : mat.type() === cv.CV_32S ? mat.data32S : mat.data32F;
  const lab = new LabRunner(job);
  const rival = entry.peer(cv, job);
  const prepare = () => samples(rival.input).set(lab.image.data);
  const [ours, peer] = await inTurn([lab, { prepare, run: rival.run }], rounds);
  check(lab.result, samples(rival.output));
  for (const mat of [rival.input, rival.output, ...rival.scratch]) mat.delete();
  return { ours, peer };
}
