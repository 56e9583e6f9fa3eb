import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  {
    rules: {
      eqeqeq: "error",
      "prefer-const": "error",
      "no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
      // File names and typed text must stay text.
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({ property })),
      ],
    },
  },
  { files: ["tools/web/page/*"], languageOptions: { globals: globals.browser } },
  { files: ["tools/web/worker/*"], languageOptions: { globals: globals.worker } },
  { files: ["tests/web/*"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
