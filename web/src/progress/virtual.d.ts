/** Written by lessons/catalogue. */
declare module "virtual:syllabus" {
  const syllabus: import("../engine/messages").CatalogueSyllabus;
  export default syllabus;
}
