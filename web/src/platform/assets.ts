// The lab's own files, by logical path such as "samples/camera.png", however they were delivered.

import assets from "virtual:assets";
import { download, downloadByScript } from "./download";
import { edition, hasOrigin } from "./environment";

function lookUp(path: string) {
  const asset = assets[path];
  if (!asset) throw new Error(`the lab has no file called ${path}`);
  return asset;
}

/** The single file carries each asset, packed, in an element of its own. */
function inlined(path: string): string | undefined {
  return document.getElementById(`asset:${path}`)?.textContent ?? undefined;
}

/** Packed means base64, of the gzipped bytes unless they are compressed already. */
async function unpack(packed: string): Promise<Uint8Array<ArrayBuffer>> {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);

  const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b;
  if (!isGzip) return bytes;
  const stream = new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/**
 * Loads an asset into a new buffer. onProgress is told the fraction done, from 0 to 1.
 * Errors are lower-case clauses that name the cause.
 */
export async function loadAsset(
  path: string,
  onProgress?: (done: number) => void,
): Promise<Uint8Array<ArrayBuffer>> {
  const { file, size } = lookUp(path);
  const packed = inlined(path) ?? (hasOrigin ? undefined : await downloadByScript(`${file}.js`));
  const bytes =
    packed === undefined
      ? await download(file, { onReceived: (count) => onProgress?.(Math.min(count / size, 1)) })
      : await unpack(packed);
  // A Wi-Fi sign-in page, or a host's fallback page, arrives with status 200.
  if (bytes.length !== size) throw new Error("the server sent an incomplete or different file");
  onProgress?.(1);
  return bytes;
}

/** The address of a PNG or JPEG asset, for an <img>. */
export function assetUrl(path: string): string {
  const packed = inlined(path);
  if (packed === undefined) return lookUp(path).file;
  return `data:image/${path.endsWith(".png") ? "png" : "jpeg"};base64,${packed}`;
}

/** Whether an asset can be had without the network: from this file, or from the service worker. */
export async function isAtHand(path: string): Promise<boolean> {
  if (edition === "single-file") return true;
  try {
    return Boolean(navigator.serviceWorker.controller && (await caches.match(lookUp(path).file)));
  } catch {
    // A sandboxed frame and plain http have neither.
    return false;
  }
}
