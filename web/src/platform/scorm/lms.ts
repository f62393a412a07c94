// The SCORM 1.2 run-time API, which the learning management system puts on a window above ours.

interface Api {
  LMSInitialize(empty: ""): string;
  LMSFinish(empty: ""): string;
  LMSCommit(empty: ""): string;
  LMSGetValue(element: string): string;
  LMSSetValue(element: string, value: string): string;
}

/** Looks in a window and in each of its parents. */
function findApiAbove(start: Window | null): Api | undefined {
  for (let current = start; current; current = current.parent === current ? null : current.parent) {
    try {
      const { API } = current as Window & { API?: Api };
      if (API?.LMSInitialize) return API;
    } catch {
      // A window of another origin may not be read, but the one above it might.
    }
  }
  return undefined;
}

/** The standard says strings, but some systems answer with a boolean. */
function succeeded(answer: string): boolean {
  return String(answer) === "true";
}

/** A CMITimespan: HHHH:MM:SS. */
function timespan(milliseconds: number): string {
  const seconds = Math.round(milliseconds / 1000);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(part).padStart(2, "0")).join(":");
}

/** One sitting of one learner. */
export class Lms {
  #api: Api;
  #start = Date.now();
  #finished = false;

  private constructor(api: Api) {
    this.#api = api;
  }

  /** Starts the sitting with the system above this window, or above the one that opened it. */
  static connect(): Lms {
    const api = findApiAbove(window) ?? findApiAbove(window.top?.opener ?? null);
    if (!api) throw new Error("no course site was found; open the lab from your course");
    if (!succeeded(api.LMSInitialize(""))) {
      throw new Error("the course site refused to start; open the lab again from your course");
    }
    return new Lms(api);
  }

  get isFinished(): boolean {
    return this.#finished;
  }

  get(element: string): string {
    return String(this.#api.LMSGetValue(element) ?? "");
  }

  /** Stores these values with the time spent so far, and says whether all was accepted. */
  save(values: Record<string, string>): boolean {
    if (this.#finished) return false;
    const all = {
      ...values,
      "cmi.core.session_time": timespan(Date.now() - this.#start),
      // Said at every save, because a closing page may get no chance to say it.
      "cmi.core.exit": "suspend",
    };
    const answers = Object.entries(all).map(([name, value]) => this.#api.LMSSetValue(name, value));
    return [...answers, this.#api.LMSCommit("")].every(succeeded);
  }

  finish(): void {
    if (this.#finished) return;
    this.save({});
    this.#finished = true;
    this.#api.LMSFinish("");
  }
}
