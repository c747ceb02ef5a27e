// Supplied by scripts/bundle.mjs.

declare module "built:examples" {
  /** The files in each folder of web/examples, in order of name. */
  const folders: Record<string, string[]>;
  export default folders;
}

declare module "built:lessons" {
  /** A problem set, as is the one below. */
  const text: string;
  export default text;
}

declare module "built:starter" {
  const text: string;
  export default text;
}

declare module "built:temml" {
  export { default } from "temml";
}

declare module "built:temml-styles" {
  const css: string;
  export default css;
}

declare module "built:tables" {
  export const tabs: import("./engine/answers.js").Tables["tabs"];
  export const defaultBudget: number;
  export const formats: import("./engine/answers.js").Tables["formats"];
}
