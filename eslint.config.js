import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

// Each folder of web/ may import only from those before it. The files at its top put them together.
const layers = ["engine", "state", "ui", "embed", "views", "editors", "dialogs", "course"];

const importsOnlyEarlierLayers = (layer, index) => ({
  files: [`web/${layer}/**`],
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          {
            regex: `^\\.\\./(?!(${["\\.\\./wasm", ...layers.slice(0, index)].join("|")})/)`,
            message: `The order of the folders is ${layers.join(", ")}.`,
          },
        ],
      },
    ],
  },
});

export default [
  { ignores: ["build", "dist"] },
  js.configs.recommended,
  { files: ["**/*.{js,mjs}"], languageOptions: { globals: globals.node } },
  // These hand functions to the page to run.
  { files: ["tests/{page,browser,hosts,bench,support,package}/*.mjs"], languageOptions: { globals: globals.browser } },
  ...typescript.config({
    files: ["**/*.{ts,tsx}"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: "tsconfig.json" } },
    rules: {
      eqeqeq: "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-non-null-assertion": "error",
    },
  }),
  ...layers.map(importsOnlyEarlierLayers),
];
