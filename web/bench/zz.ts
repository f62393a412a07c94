import { withPage } from "../tools/with-page";
import { serveBenchFiles, openLab, QUIET_PAGE } from "./lab";
import { labelling } from "./labelling";
import { growth } from "./scaling";
import { markdown } from "./table";
import { RACES } from "./page/races";
await withPage({ viewport: { width: 1366, height: 768 } }, async (page) => {
  await serveBenchFiles(page);
  if (process.argv.length>2) { console.log(markdown(await growth(page, process.argv.slice(2)))); return; }
  await openLab(page, QUIET_PAGE, ["opencv.js", "wasm_exec.js"]);
  for (const [i,r] of RACES.entries()) if (/Erosion|Canny|Labelling/.test(r.name)) console.log(r.name, await page.evaluate((i)=>window.bench.raceOpenCV(window.bench.RACES[i],{warmUp:3,timed:7,loopMs:100}),i));
  console.log(markdown(await labelling(page)));
});
