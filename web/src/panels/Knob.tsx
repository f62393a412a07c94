import { clamp, keySteps } from "../ui/numbers";
import { Stroke } from "./Marks";
import { pointerIn, type Space } from "./space";

interface KnobProps {
  space: Space;
  /** Where it is on the overlay; one that would be out of sight waits at the edge. */
  at: [left: number, top: number];
  /** A line or ring that belongs to it, and can be dragged as well. */
  path?: string;
  label: string;
  range: { min: number; max: number; now: number; text: string };
  onDrag(x: number, y: number): void;
  /** Moves by steps of the control, along the panel's first and second coordinates. */
  onStep(x: number, y: number): void;
  onRemove?(): void;
}

/** The part of a handle that takes the pointer and the keyboard. */
export function Knob({ space, at, path, label, range, onDrag, onStep, onRemove }: KnobProps) {
  const { box } = space;
  const [left, top] = [
    clamp(at[0], box.left, box.left + box.width),
    clamp(at[1], box.top, box.top + box.height),
  ];

  const press = (event: KeyboardEvent) => {
    const move = keySteps(event);
    if (move && space.isImage) onStep(-move.up, move.across);
    else if (move) onStep(move.across, move.up);
    else if (onRemove && (event.key === "Delete" || event.key === "Backspace")) {
      // The focus would otherwise go with the knob.
      (event.currentTarget as Element).closest<HTMLElement>("[role=application]")?.focus();
      onRemove();
    } else return;
    event.preventDefault();
    event.stopPropagation();
  };

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the knob inside has the role and the keys.
    <g
      class="handle ink-accent"
      onPointerDown={(event) => {
        event.stopPropagation();
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={(event) => {
        if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
        event.stopPropagation();
        onDrag(...pointerIn(space, event));
      }}
      // The captured pointer sends its clicks here, not to the knob inside.
      onDblClick={onRemove}
      // touch-action has no effect inside an SVG, so this keeps a dragging finger from scrolling.
      onTouchMove={(event) => event.preventDefault()}
    >
      {path && (
        <svg
          x={box.left}
          y={box.top}
          width={box.width}
          height={box.height}
          viewBox={`${box.left} ${box.top} ${box.width} ${box.height}`}
          aria-hidden="true"
        >
          <Stroke path={path} />
          <path class="grip" d={path} />
        </svg>
      )}
      <g
        class="knob"
        transform={`translate(${left} ${top})`}
        tabindex={0}
        role="slider"
        aria-label={label}
        aria-valuemin={range.min}
        aria-valuemax={range.max}
        aria-valuenow={range.now}
        aria-valuetext={range.text}
        onKeyDown={press}
      >
        <circle class="reach" r={13} />
        {space.isImage && <circle class="halo" r={6} />}
        <circle class="cap" r={6} />
      </g>
    </g>
  );
}
