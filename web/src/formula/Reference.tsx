import { useState } from "preact/hooks";
import { Drawer } from "../ui/Drawer";
import { Scroller } from "../ui/Scroller";
import type { Group, Name } from "./names";

interface ReferenceProps {
  groups: Group[];
  onPick(name: Name): void;
  onClose(): void;
}

const GRAMMAR = [
  ["g = top - f  # a remark", "A line gives a name to an expression. The last line is the result."],
  ["+ - * / ^ %", "Arithmetic, pixel by pixel. % is the remainder."],
  ["< <= > >= == != and or not", "Conditions, which give 1 or 0."],
  ["f[x+1, y]", "The sample at another row and column."],
  ["[0 1 0; 1 -4 1; 0 1 0]", "A kernel, row by row."],
  ['border="zero"', "A parameter by its name, here with a choice."],
];

/** Every name of the language. Pressing one writes it at the caret. */
export function Reference({ groups, onPick, onClose }: ReferenceProps) {
  const [query, setQuery] = useState("");
  const matches = ({ name, summary }: Name) =>
    `${name} ${summary}`.toLowerCase().includes(query.trim().toLowerCase());
  const found = groups
    .map(({ title, entries }) => ({ title, entries: entries.filter(matches) }))
    .filter(({ entries }) => entries.length > 0);
  return (
    <Drawer title="Reference" onClose={onClose}>
      <input
        type="search"
        aria-label="Find a function"
        placeholder="Find a function"
        value={query}
        onInput={(event) => setQuery(event.currentTarget.value)}
      />
      <Scroller label="Names and functions" class="name-list">
        {!query && (
          <dl>
            {GRAMMAR.map(([example, meaning]) => (
              <div key={example}>
                <dt>
                  <code translate={false}>{example}</code>
                </dt>
                <dd>{meaning}</dd>
              </div>
            ))}
          </dl>
        )}
        {found.map(({ title, entries }) => (
          <section key={title}>
            <p class="eyebrow">{title}</p>
            <dl>
              {entries.map((entry) => (
                <div key={entry.name}>
                  <dt>
                    <button type="button" class="place" onClick={() => onPick(entry)}>
                      <code translate={false}>
                        <b>{entry.name}</b>
                        {entry.params && `(${entry.params})`}
                      </code>
                    </button>
                  </dt>
                  <dd>{entry.summary}</dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
        {query && found.length === 0 && <p class="hint">No name has these letters.</p>}
      </Scroller>
    </Drawer>
  );
}
