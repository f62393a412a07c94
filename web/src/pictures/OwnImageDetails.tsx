import { useId } from "preact/hooks";
import { useStore } from "../state/store";
import { LESSON_SIDE, SIDES } from "./limits";
import { open, opening } from "./open";
import { type OwnImage, removeOwnImage } from "./own";
import { ReadingChoice } from "./ReadingChoice";

interface DetailsProps {
  own: OwnImage;
  setting: string;
  onRemove(): void;
}

/** What was done to the student's image, the choice of its size, and the way to remove it. */
export function OwnImageDetails({ own, setting, onRemove }: DetailsProps) {
  const id = useId();
  const { file, fileName, image } = own;
  const pending = useStore(opening);
  const sizes = sizesOf(image.original);
  const reading = { raw: image.raw, variable: image.variable };
  const unkept = own.isUnkept ? ["This browser will not keep the image after a reload."] : [];
  return (
    <>
      <div class="row own-image">
        {file && sizes.length > 1 ? (
          <>
            <label for={id}>Size</label>
            <select
              id={id}
              value={pending?.file === file ? pending.maxSide : Math.max(image.width, image.height)}
              onChange={(event) =>
                open({
                  file,
                  fileName,
                  setting,
                  reading,
                  maxSide: Number(event.currentTarget.value),
                })
              }
            >
              {sizes.map(({ side, label }) => (
                <option key={side} value={side}>
                  {label}
                </option>
              ))}
            </select>
          </>
        ) : (
          <p class="hint">{`${image.width}×${image.height} pixels`}</p>
        )}
        <button
          type="button"
          class="quiet"
          title="Remove this image from the lab and from the browser’s storage"
          onClick={() => {
            onRemove();
            pending?.cancel();
            void removeOwnImage(own);
          }}
        >
          Remove
        </button>
      </div>
      {file && (
        <ReadingChoice
          image={image}
          onChoose={(reading) => open({ file, fileName, setting, reading, maxSide: LESSON_SIDE })}
        />
      )}
      <p class="hint">{[...image.notices, ...unkept].join(" ")}</p>
    </>
  );
}

/** The reductions on offer, and the original if figures can take it. */
function sizesOf({ width, height }: { width: number; height: number }) {
  const longer = Math.max(width, height);
  const reductions = SIDES.filter((side) => side < longer).map((side) => ({
    side,
    label: `${side} px`,
  }));
  const fits = reductions.length < SIDES.length;
  return fits ? [...reductions, { side: longer, label: `Original, ${longer} px` }] : reductions;
}
