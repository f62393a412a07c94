import type { ComponentChildren } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { loadPage } from "../course/course";
import { loadPosters } from "../figure/poster";
import { fault, hold } from "../state/activity";
import { messageOf } from "../state/notices";
import { arrived } from "./arrival";

interface LoadedProps<T> {
  id: string;
  children(page: T): ComponentChildren;
}

/** Shows a page once its file has arrived, or why it has not. */
export function Loaded<T>({ id, children }: LoadedProps<T>) {
  const [result, setResult] = useState<{ page: T } | { failure: string }>();
  useLayoutEffect(() => {
    if (result) return "failure" in result ? fault() : arrived();
    loadPage<T>(id).then(
      (page) => setResult({ page }),
      (error) => setResult({ failure: messageOf(error) }),
    );
    void loadPosters(id);
    return hold();
  }, [id, result]);

  if (!result) return <div class="awaited" />;
  if ("page" in result) return <>{children(result.page)}</>;
  return (
    <div class="prose">
      <p role="alert">This page could not be downloaded: {result.failure}.</p>
      <button type="button" onClick={() => setResult(undefined)}>
        Try again
      </button>
    </div>
  );
}
