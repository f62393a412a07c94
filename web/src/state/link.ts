// The form of a link: #/lowpass?shape=ideal&d0=30.

export type Settings = Record<string, string>;

/** Settings to change; undefined returns one to its default. */
export type Changes = Record<string, string | undefined>;

/** Names in a link that belong to the page and not to a lesson. */
const OPTIONS = ["embed", "figure", "at", "problem", "assignment", "course"] as const;

export interface Link {
  /** A lesson's id or another page's name; empty for the home page. */
  page: string;
  settings: Settings;
  options: Partial<Record<(typeof OPTIONS)[number], string>>;
}

export function parseLink(hash: string): Link {
  const [, path = "", query = ""] = /^#?\/?([^?]*)\??(.*)$/s.exec(hash) ?? [];
  // Course sites' editors often leave the ampersands of a pasted link escaped.
  const pairs = [...new URLSearchParams(query.replaceAll("&amp;", "&"))];
  const isOption = ([name]: string[]) => OPTIONS.some((option) => option === name);
  return {
    page: path.replace(/\/+$/, ""),
    settings: Object.fromEntries(pairs.filter((pair) => !isOption(pair))),
    options: Object.fromEntries(pairs.filter(isOption)),
  };
}

/** Escapes only what would be misread, so that a person can read the link. */
function escapePart(text: string): string {
  return new URLSearchParams({ "": text })
    .toString()
    .slice(1)
    .replace(/%(2C|2F|3A|3B|7E)/g, decodeURIComponent);
}

export function formatQuery(settings: Settings): string {
  return Object.entries(settings)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${escapePart(name)}=${escapePart(value)}`)
    .join("&");
}

export function formatLink({ page, settings, options }: Link): string {
  const query = formatQuery({ ...settings, ...options });
  return `#/${page}${query && `?${query}`}`;
}

/** The query that defines the assignment which a link belongs to, if it belongs to one. */
export function assignmentQuery({ page, settings, options }: Link): string | undefined {
  return page === "assignment" ? formatQuery(settings) : options.assignment || undefined;
}

/**
 * A link as it is followed from another: the lab stays embedded, and within its assignment or its
 * shorter course. A link leaves one of these by giving its option as empty.
 */
export function followedFrom(from: Link, to: Link): Link {
  const {
    embed = from.options.embed,
    course = from.options.course,
    assignment = to.page === "assignment" ? undefined : assignmentQuery(from),
  } = to.options;
  const kept = { embed, course: course || undefined, assignment: assignment || undefined };
  return { ...to, options: { ...to.options, ...kept } };
}

export function withChanges(settings: Settings, changes: Changes): Settings {
  const entries = Object.entries({ ...settings, ...changes });
  return Object.fromEntries(
    entries.filter((entry): entry is [string, string] => entry[1] !== undefined),
  );
}
