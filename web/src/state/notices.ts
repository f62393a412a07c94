import { Store } from "./store";

export interface Notice {
  text: string;
  isError: boolean;
}

const MOST_NOTICES = 4;

/** Messages about the page as a whole. They stay until dismissed, or until the next page. */
export const notices = new Store<Notice[]>([]);

function post(notice: Notice): void {
  const others = notices.value.filter(({ text }) => text !== notice.text);
  notices.set([...others, notice].slice(-MOST_NOTICES));
}

export function notify(text: string): void {
  post({ text, isError: false });
}

/** Reports the settings of a link that could not be used. */
export function notifyIgnored(settings: string[]): void {
  for (const setting of settings) {
    notify(`The link’s “${setting.slice(0, 60)}” cannot be used, and is left out.`);
  }
}

/** Reports a failure as "what: its cause." */
export function notifyFailure(what: string, error: unknown): void {
  post({ text: `${what}: ${messageOf(error).replace(/\.$/, "")}.`, isError: true });
}

export function dismiss(notice: Notice): void {
  notices.set(notices.value.filter((other) => other !== notice));
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The engine's errors are clauses; this makes one stand alone. */
export function sentenceOf(error: unknown): string {
  const clause = messageOf(error).replace(/\.$/, "");
  return `${clause.charAt(0).toUpperCase()}${clause.slice(1)}.`;
}
