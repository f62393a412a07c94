import { useLayoutEffect, useState } from "preact/hooks";
import { Segments } from "../controls/Choice";
import { callWithPictures } from "../pictures/supply";
import { track } from "../state/activity";
import { sentenceOf } from "../state/notices";
import { CopyButton } from "../ui/CopyButton";
import { Drawer } from "../ui/Drawer";
import { download } from "../ui/download";
import { Scroller } from "../ui/Scroller";
import { useFigure } from "./context";

const LANGUAGES = [
  { value: "python", label: "Python", file: "process.py" },
  { value: "matlab", label: "MATLAB / Octave", file: "process.m" },
];

/** The program that makes the figure's result, kept in step with its controls. */
export function CodeDrawer({ onClose }: { onClose(): void }) {
  const { figure, frame } = useFigure();
  const [language, setLanguage] = useState(LANGUAGES[0]);
  const [code, setCode] = useState("");

  useLayoutEffect(() => {
    let isWanted = true;
    const request = callWithPictures("code", {
      ...figure.request(),
      language: language.value,
    });
    void track(request.catch(sentenceOf).then((text) => isWanted && setCode(text)));
    return () => {
      isWanted = false;
    };
  }, [figure, frame, language]);

  return (
    <Drawer title="This result as code" onClose={onClose}>
      <div class="row wrap">
        <Segments
          label="Language"
          options={LANGUAGES}
          value={language.value}
          onChange={(value) =>
            setLanguage(LANGUAGES.find((entry) => entry.value === value) ?? language)
          }
        />
        <CopyButton text={code} />
        <button type="button" onClick={() => download(language.file, code, "text/plain")}>
          Save {language.file}
        </button>
      </div>
      <Scroller label="Code" class="code">
        <pre translate={false}>{code}</pre>
      </Scroller>
    </Drawer>
  );
}
