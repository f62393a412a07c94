import { currentScope, inScope } from "../assignment/scope";
import type { CatalogueFormulaGroup as FormulaGroup } from "../engine/messages";
import { Loaded } from "./Loaded";

/** Every named formula of the lessons shown, laid out to print. */
export function Formulas() {
  const isShown = ({ lesson }: FormulaGroup) =>
    currentScope().lessons.some(({ id }) => id === lesson);
  return (
    <Loaded<FormulaGroup[]> id="formulas">
      {(groups) => <Sheet groups={groups.filter(isShown)} />}
    </Loaded>
  );
}

function Sheet({ groups }: { groups: FormulaGroup[] }) {
  const chapters = [...new Set(groups.map(({ chapter }) => chapter))];
  return (
    <article class="sheet">
      <header class="row">
        <h1>Formula sheet</h1>
        <button type="button" onClick={() => window.print()}>
          Print
        </button>
      </header>
      <p class="hint">
        In f(x, y), x is the row and y the column, both from 0. An image has M rows, N columns and L
        levels; padded, it is P × Q.
      </p>
      <div class="sheet-columns">
        {chapters.map((chapter) => (
          <section key={chapter}>
            <h2>{chapter}</h2>
            <dl>
              {groups
                .filter((group) => group.chapter === chapter)
                .flatMap(({ lesson, formulas }) =>
                  formulas.map(({ name, html }) => (
                    <div key={`${lesson} ${name}`}>
                      <dt>
                        <a href={inScope(`#/${lesson}`)}>{name}</a>
                      </dt>
                      <dd dangerouslySetInnerHTML={{ __html: html }} />
                    </div>
                  )),
                )}
            </dl>
          </section>
        ))}
      </div>
    </article>
  );
}
