// Supplied by scripts/bundle.mjs.

declare module "built:examples" {
  /** The files in web/examples, in order of name. */
  const files: string[];
  export default files;
}

declare module "built:tables" {
  export const tabs: import("./engine/answers.js").Tables["tabs"];
  export const formats: import("./engine/answers.js").Tables["formats"];
}
