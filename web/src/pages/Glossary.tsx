import { useState } from "preact/hooks";
import { lessons } from "../course/course";
import type { CatalogueGlossary } from "../engine/messages";
import { Loaded } from "./Loaded";

type Entry = CatalogueGlossary[number];

/** Every term that a lesson defines. */
export function Glossary() {
  return <Loaded<Entry[]> id="glossary">{(entries) => <Terms entries={entries} />}</Loaded>;
}

function Terms({ entries }: { entries: Entry[] }) {
  const [wanted, setWanted] = useState("");
  const found = entries.filter(({ term }) =>
    term.toLowerCase().includes(wanted.trim().toLowerCase()),
  );
  return (
    <article class="prose glossary">
      <h1>Glossary</h1>
      <label class="row">
        Find a term
        <input
          type="search"
          value={wanted}
          onInput={(event) => setWanted(event.currentTarget.value)}
        />
      </label>
      <p role="status">{found.length === 0 && "No term in the glossary contains those letters."}</p>
      <dl>
        {found.map(({ term, html, lessons: ids }) => (
          <div key={term}>
            <dt>{term}</dt>
            <dd dangerouslySetInnerHTML={{ __html: html }} />
            <dd class="row wrap taught-in">
              {ids.map((id) => (
                <a key={id} href={`#/${id}`}>
                  {lessons.find((lesson) => lesson.id === id)?.title}
                </a>
              ))}
            </dd>
          </div>
        ))}
      </dl>
    </article>
  );
}
