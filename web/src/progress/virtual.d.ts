/** Written by lessons/catalogue. */
declare module "virtual:syllabus" {
  const syllabus: import("./syllabus").Syllabus & {
    /** The lessons on enhancement, each with the exercises of a worksheet that names none. */
    enhancement: Record<string, string[] | undefined>;
  };
  export default syllabus;
}
