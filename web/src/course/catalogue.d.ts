// lessons/catalogue writes this module, and the site builder bundles it.

declare module "virtual:catalogue" {
  const catalogue: import("../engine/messages").CatalogueCatalogue;
  export default catalogue;
}
