import syllabus from "virtual:syllabus";
import { NumberBox } from "../controls/NumberBox";
import { linkText } from "../share/snippets";
import { changeSettings, route } from "../state/route";
import { WorkChoice } from "../teachers/WorkChoice";
import { CopyButton } from "../ui/CopyButton";
import { MAX_SEED, randomSeed } from "./problem";
import { MOST_PROBLEMS, PARTS, type Plan } from "./worksheet-plan";

export function WorksheetPlanner({ plan, canPrint }: { plan: Plan; canPrint: boolean }) {
  const link = linkText({ ...route.value, options: {} });
  return (
    <div class="planner">
      <header class="opening">
        <h1>Make a worksheet</h1>
        <p class="goal">
          Choose lessons, and print their problems with an answer key. The link gives the same sheet
          again, and another seed gives another version.
        </p>
      </header>
      <WorkChoice offered={{ ...syllabus, challenges: [] }} chosen={plan} />
      <div class="planner-settings">
        <WholeSetting
          name="count"
          label="Problems"
          value={plan.count}
          min={1}
          max={MOST_PROBLEMS}
        />
        <WholeSetting name="seed" label="Seed" value={plan.seed} min={0} max={MAX_SEED} />
        <button type="button" onClick={() => changeSettings({ seed: String(randomSeed()) })}>
          New seed
        </button>
        <label>
          Show
          <select
            value={plan.show}
            onChange={(event) => changeSettings({ show: event.currentTarget.value })}
          >
            {Object.entries(PARTS).map(([value, label]) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </select>
        </label>
        <CopyButton text={link} label="Copy link" />
        <button type="button" class="primary" disabled={!canPrint} onClick={() => window.print()}>
          Print
        </button>
      </div>
    </div>
  );
}

interface WholeSettingProps {
  name: string;
  label: string;
  value: number;
  min: number;
  max: number;
}

function WholeSetting({ name, label, value, min, max }: WholeSettingProps) {
  return (
    <div class="row">
      <span aria-hidden="true">{label}</span>
      <NumberBox
        label={label}
        scale={{ min, max, step: 1 }}
        value={value}
        onChange={(next) => changeSettings({ [name]: String(next) })}
      />
    </div>
  );
}
