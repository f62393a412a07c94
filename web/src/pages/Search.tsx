import { useId, useState } from "preact/hooks";
import { currentScope } from "../assignment/scope";
import { search } from "../course/search";
import { navigate } from "../state/route";
import { clamp } from "../ui/numbers";

const MOST_MATCHES = 8;

export function Search() {
  const [query, setQuery] = useState("");
  const [active, setActive] = useState(0);
  const id = useId();
  const { assignment } = currentScope();
  const matches = search(query)
    .filter(({ lesson }) => assignment?.lessons.includes(lesson) ?? true)
    .slice(0, MOST_MATCHES);
  const open = (lesson: string) => {
    setQuery("");
    navigate(`#/${lesson}`);
  };
  const press = (event: KeyboardEvent) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) setActive(clamp(active + step, 0, matches.length - 1));
    else if (event.key === "Enter" && matches[active]) open(matches[active].lesson.id);
    else if (event.key === "Escape") setQuery("");
    else return;
    event.preventDefault();
  };

  return (
    <div class="search">
      <input
        type="text"
        role="combobox"
        placeholder="Search: Sobel, ringing…"
        aria-label="Search the lessons"
        aria-autocomplete="list"
        aria-expanded={matches.length > 0}
        aria-controls={id}
        aria-activedescendant={matches[active] && `${id}-${active}`}
        value={query}
        onInput={(event) => {
          setQuery(event.currentTarget.value);
          setActive(0);
        }}
        onKeyDown={press}
      />
      {/* The press must not take the focus from the field, or the list would close before the click. */}
      <div
        id={id}
        class="popup"
        role="listbox"
        aria-label="Lessons found"
        hidden={matches.length === 0}
        onMouseDown={(event) => event.preventDefault()}
      >
        {matches.map(({ lesson, term }, index) => (
          // biome-ignore lint/a11y/useKeyWithClickEvents: the field takes the keys.
          <div
            key={lesson.id}
            id={`${id}-${index}`}
            role="option"
            tabIndex={-1}
            aria-selected={index === active}
            onClick={() => open(lesson.id)}
          >
            {lesson.title} <span class="hint">{term ?? lesson.chapter}</span>
          </div>
        ))}
      </div>
      {query.trim() && matches.length === 0 && (
        <p class="popup hint" role="status">
          No lesson matches.
        </p>
      )}
    </div>
  );
}
