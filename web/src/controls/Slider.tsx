import { useEffect, useId, useState } from "preact/hooks";
import type { SliderControl } from "../course/controls";
import { IconButton } from "../ui/Icon";
import { keySteps, type Scale, snap } from "../ui/numbers";
import { plain, Rich } from "../ui/Rich";
import { NumberBox } from "./NumberBox";

interface SliderProps {
  control: Scale &
    Pick<SliderControl, "label"> &
    Partial<Pick<SliderControl, "unit" | "log" | "play">>;
  /** What the number box takes, if that is more than the track. */
  typed?: Scale;
  value: number;
  onChange(value: number): void;
}

/** The track of a slider that goes by ratios has this many positions. */
const LOG_POSITIONS = 1000;

export function Slider(props: SliderProps) {
  const { control, value, onChange } = props;
  const { min, max, step, unit = "" } = control;
  const id = useId();
  const track = control.log
    ? {
        min: 0,
        max: LOG_POSITIONS,
        step: 1,
        value: (LOG_POSITIONS * Math.log(value / min)) / Math.log(max / min),
      }
    : { min, max, step, value };
  const valueAt = (position: number) =>
    control.log ? min * (max / min) ** (position / LOG_POSITIONS) : position;

  return (
    <div class="control slider">
      <div class="row">
        <label for={id}>
          <Rich text={control.label} />{" "}
          {unit && (
            <span class="unit">
              <Rich text={`(${unit})`} />
            </span>
          )}
        </label>
        <NumberBox
          label={`${plain(control.label)}, as a number`}
          scale={props.typed ?? control}
          value={value}
          onChange={onChange}
        />
      </div>
      <div class="row">
        <input
          id={id}
          type="range"
          {...track}
          aria-valuetext={`${value} ${unit}`.trim()}
          onInput={(event) => onChange(snap(valueAt(event.currentTarget.valueAsNumber), control))}
          onKeyDown={(event) => {
            const move = keySteps(event);
            if (!move) return;
            event.preventDefault();
            onChange(snap(value + (move.across + move.up) * step, control));
          }}
        />
        {control.play && <Player {...props} />}
      </div>
    </div>
  );
}

/** Playing from end to end takes about this long, with no step slower or faster than the limits. */
const PLAY = { totalMs: 8000, slowestMs: 900, fastestMs: 60 };

function Player({ control, value, onChange }: SliderProps) {
  const { min, max, step } = control;
  const [isPlaying, setPlaying] = useState(false);
  const steps = (max - min) / step;
  const pause = Math.min(Math.max(PLAY.totalMs / steps, PLAY.fastestMs), PLAY.slowestMs);
  const share = pause / PLAY.totalMs;
  const stride = control.log
    ? value * ((max / min) ** share - 1)
    : steps > PLAY.totalMs / PLAY.fastestMs
      ? (max - min) * share
      : 0;
  const move = (by: number) => onChange(snap(value + by, control));

  useEffect(() => {
    if (value >= max) setPlaying(false);
    const timer =
      isPlaying && value < max ? setTimeout(() => move(Math.max(stride, step)), pause) : undefined;
    return () => clearTimeout(timer);
  }, [isPlaying, value]);

  const toggle = () => {
    if (!isPlaying && value >= max) onChange(min);
    setPlaying(!isPlaying);
  };
  return (
    <span class="player">
      <IconButton
        icon="previous"
        label="Step back"
        disabled={value <= min}
        onClick={() => move(-step)}
      />
      <IconButton
        icon={isPlaying ? "pause" : "play"}
        label={isPlaying ? "Pause" : "Play"}
        onClick={toggle}
      />
      <IconButton
        icon="next"
        label="Step forward"
        disabled={value >= max}
        onClick={() => move(step)}
      />
    </span>
  );
}
