// One figure's settings, read from and written to the link.

import type { Control } from "../course/controls";
import type { FigureSpec } from "../course/course";
import type { Spot } from "../engine/frame";
import { MAIN_PICTURE, ownName } from "../pictures/own";
import type { Changes, Settings } from "../state/link";
import { changeSettings, route } from "../state/route";
import { readNumber } from "../ui/numbers";

type Change = [key: string, value: string | undefined];

export class LiveFigure {
  readonly lesson: string;
  readonly spec: FigureSpec;
  /** The IDs of its controls that another figure of the page has too. */
  readonly #shared: string[];

  constructor(lesson: string, spec: FigureSpec, page: FigureSpec[]) {
    this.lesson = lesson;
    this.spec = spec;
    this.#shared = Object.keys(spec.defaults).filter((key) =>
      page.some((other) => other !== spec && Object.hasOwn(other.defaults, key)),
    );
  }

  /** The name in a link of a setting that this figure has for itself: its picture, view or probe, or a control. */
  own(setting: string): string {
    return `${this.spec.id}.${setting}`;
  }

  get hasPicture(): boolean {
    return this.own(MAIN_PICTURE) in this.spec.defaults;
  }

  /** The link's settings that concern this figure. */
  settings(): Settings {
    const concerns = (key: string) =>
      Object.hasOwn(this.spec.defaults, key) || (key === MAIN_PICTURE && this.hasPicture);
    const common = Object.entries(route.value.settings).filter(([key]) => concerns(key));
    const apart = Object.keys(this.spec.defaults).filter((key) => this.#isApart(key));
    return Object.fromEntries([...common, ...apart.map((key) => [key, this.value(key)])]);
  }

  /** What every call to the engine says about the figure. */
  request(): { lesson: string; figure: string; settings: Settings } {
    return { lesson: this.lesson, figure: this.spec.id, settings: this.settings() };
  }

  value(key: string): string {
    const { settings } = route.value;
    return settings[this.own(key)] ?? settings[key] ?? this.spec.defaults[key] ?? "";
  }

  /** A slider's value. A link's nonsense reads as the default, as it does in the engine. */
  number(key: string): number {
    const value = readNumber(this.value(key));
    return Number.isFinite(value) ? value : readNumber(this.spec.defaults[key] ?? "");
  }

  picture(): string {
    const { settings } = route.value;
    return (
      settings[this.own(MAIN_PICTURE)] ??
      settings[MAIN_PICTURE] ??
      this.value(this.own(MAIN_PICTURE))
    );
  }

  control<Kind extends Control["kind"]>(kind: Kind, id: string): Extract<Control, { kind: Kind }> {
    const found = this.spec.controls.find(
      (control) => control.kind === kind && "id" in control && control.id === id,
    );
    return found as Extract<Control, { kind: Kind }>;
  }

  /** Changes settings. A control that is set apart from the other figures stays so. */
  set(changes: Changes): void {
    const entries = Object.entries(changes);
    this.#write(entries.map(([key, value]) => [this.#isApart(key) ? this.own(key) : key, value]));
  }

  pin({ panel, x, y }: Spot): void {
    this.set({ [this.own("probe")]: `${panel},${x},${y}` });
  }

  /** The sample that the link pins the probe to. */
  pinned(): Spot | undefined {
    const [panel, x, y] = route.value.settings[this.own("probe")]?.split(",") ?? [];
    return y === undefined ? undefined : { panel, x: Number(x), y: Number(y) };
  }

  /** Returns to the defaults, but keeps the student's own image. */
  reset(): void {
    const keys = Object.keys(this.spec.defaults).flatMap((key) => [key, this.own(key)]);
    if (this.hasPicture && !this.#usesOwnImage()) keys.push(MAIN_PICTURE);
    this.#write(keys.map((key) => [key, undefined]));
  }

  /**
   * Puts the figure at its defaults and its own picture, but for a prompt's settings. A shared
   * control is set apart, so that the other figures stay as they are.
   */
  stage(settings: Settings): void {
    this.#write(
      Object.entries({ ...this.spec.defaults, ...settings }).flatMap(([key, value]): Change[] => {
        const common = route.value.settings[key] ?? this.spec.defaults[key];
        if (this.#shared.includes(key))
          return [[this.own(key), value === common ? undefined : value]];
        return [
          [key, value],
          [this.own(key), undefined],
        ];
      }),
    );
  }

  /** Whether all these settings are in force, wherever the view and the probe have gone since. */
  shows(settings: Settings): boolean {
    const current = (key: string) =>
      key === this.own(MAIN_PICTURE) ? this.picture() : this.value(key);
    const looks = [this.own("view"), this.own("probe")];
    return Object.entries(settings).every(
      ([key, value]) => looks.includes(key) || current(key) === value,
    );
  }

  #usesOwnImage(): boolean {
    return route.value.settings[MAIN_PICTURE] === ownName(MAIN_PICTURE);
  }

  #isApart(key: string): boolean {
    return key !== MAIN_PICTURE && this.own(key) in route.value.settings;
  }

  /** A setting at its default leaves the link, unless it must override the lesson's picture. */
  #write(entries: Change[]): void {
    const changes: Changes = Object.fromEntries(entries);
    const hasLessonPicture =
      (MAIN_PICTURE in changes ? changes : route.value.settings)[MAIN_PICTURE] !== undefined;
    for (const [key, value] of entries) {
      const overrides = key === this.own(MAIN_PICTURE) && hasLessonPicture;
      if (value === this.spec.defaults[key] && !overrides) changes[key] = undefined;
    }
    changeSettings(changes);
  }
}
