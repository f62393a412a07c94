import { MAX_FILE_BYTES, MAX_PICTURE_SIDE, MAX_PIXELS } from "../engine/messages";

// The page refuses a file before reading it, and an image before the browser decodes it.
export const MAX_MEGABYTES = MAX_FILE_BYTES / 1e6;
export const MAX_MEGAPIXELS = MAX_PIXELS / 1e6;

/** The longest side at which a student's image is opened. */
export const LESSON_SIDE = 1024;

/** The longest sides that the student may choose. No figure takes more than the last. */
export const SIDES = [256, 512, LESSON_SIDE, MAX_PICTURE_SIDE];
