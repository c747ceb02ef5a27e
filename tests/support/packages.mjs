// What a user starts from: a git repository of the project, and the examples in the manual.
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { codeBlocks, output, root, temporaryFolder } from "./project.mjs";

const projectFiles = [
  "CMakeLists.txt",
  "CMakePresets.json",
  "package.json",
  "package-lock.json",
  "tsconfig.json",
  ".npmrc",
  "LICENSE",
];

/** The address of a repository with the sources as they are now, committed or not. */
export function repository() {
  const folder = temporaryFolder();
  for (const name of [...projectFiles, "core", "wasm", "web", "scripts", "docs"]) {
    cpSync(join(root, name), join(folder, name), { recursive: true });
  }
  const git = (...words) => output("git", ["-c", "user.name=gtes", "-c", "user.email=", ...words], { cwd: folder });
  git("init", "--initial-branch=main");
  git("add", ".");
  git("commit", "--no-gpg-sign", "--message=Sources");
  return pathToFileURL(folder).href;
}

export function folderWith(files) {
  const folder = temporaryFolder();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

/** Each block in the language, and the block after it, which shows what it prints. */
export function examplesIn(page, language) {
  const blocks = codeBlocks(page);
  return blocks.flatMap((block, index) =>
    block.language === language ? [{ code: block.code, printed: blocks[index + 1]?.code }] : [],
  );
}
