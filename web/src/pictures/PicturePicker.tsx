import { useId, useRef } from "preact/hooks";
import type { PictureControl } from "../course/controls";
import { samples } from "../course/course";
import { useStore } from "../state/store";
import { Icon } from "../ui/Icon";
import { camera, startCamera, stopCamera } from "./camera";
import { OwnImageDetails } from "./OwnImageDetails";
import { openOwnImage } from "./open";
import { choosePicture, MAIN_PICTURE, ownImages, ownName } from "./own";
import { NearbyActivity } from "./PictureActivity";

export function PicturePicker({ control, chosen }: { control: PictureControl; chosen: string }) {
  const id = useId();
  const fileInput = useRef<HTMLInputElement>(null);
  const list = useRef<HTMLSelectElement>(null);
  const setting = control.id || MAIN_PICTURE;
  const own = useStore(ownImages)[ownName(setting)];
  const isOwn = own && chosen === ownName(setting);
  const isFilming = Boolean(useStore(camera));
  const sample = samples.find((entry) => entry.id === chosen);
  const options = (arePhotographs: boolean) =>
    samples
      .filter(({ file }) => Boolean(file) === arePhotographs)
      .map((entry) => (
        <option key={entry.id} value={entry.id}>
          {entry.title}
        </option>
      ));

  return (
    <div class="control picture" data-picture={setting}>
      <label for={id}>{control.label || "Picture"}</label>
      <div class="row">
        <select
          ref={list}
          id={id}
          value={chosen}
          onChange={({ currentTarget: { value } }) =>
            choosePicture(setting, value === "none" ? undefined : value)
          }
        >
          {own && <option value={ownName(setting)}>{own.fileName}</option>}
          {control.none && <option value="none">{control.none}</option>}
          {!sample && !isOwn && chosen !== "none" && <option value={chosen}>{chosen}</option>}
          <optgroup label="Photographs">{options(true)}</optgroup>
          <optgroup label="Test patterns">{options(false)}</optgroup>
        </select>
        <button
          type="button"
          title="Open your own image, or drop or paste one"
          onClick={() => fileInput.current?.click()}
        >
          Open…
        </button>
        <button
          type="button"
          class="square"
          aria-label="Use the camera"
          title="Use the camera"
          aria-pressed={isFilming}
          onClick={() => (isFilming ? stopCamera() : startCamera(setting))}
        >
          <Icon name="camera" />
        </button>
        <input
          ref={fileInput}
          type="file"
          hidden
          onChange={({ currentTarget }) => {
            if (currentTarget.files?.[0]) void openOwnImage(currentTarget.files[0], setting);
            currentTarget.value = "";
          }}
        />
      </div>
      <NearbyActivity />
      {!isFilming && isOwn && (
        <OwnImageDetails
          own={own}
          setting={setting}
          onRemove={() => list.current?.focus({ preventScroll: true })}
        />
      )}
      {!isFilming && !isOwn && (
        <p class="hint" translate={false}>
          {sample?.credit || "\u00a0"}
        </p>
      )}
    </div>
  );
}
