import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { examplesIn, folderWith, repository } from "../support/packages.mjs";
import { output, root, temporaryFolder } from "../support/project.mjs";

const [example] = examplesIn("docs/programmers/cpp.md", "cpp");
const [finding, fetching] = examplesIn("docs/programmers/cpp.md", "cmake");

function printedWith(lists, option) {
  const cwd = folderWith({ "CMakeLists.txt": lists.code, "main.cpp": example.code });
  output("cmake", ["-S", ".", "-B", "build", "-G", "Ninja", option], { cwd });
  output("cmake", ["--build", "build"], { cwd });
  return output(join(cwd, "build/example"), []);
}

test("cmake --install gives the program, and a library for find_package", () => {
  const prefix = temporaryFolder();
  output("cmake", ["--install", join(root, "build/native"), "--prefix", prefix]);
  assert.match(output(join(prefix, "bin/gtes"), ["decide", "-"], { input: "E: a = b\nF: b = c" }), /^NO\n/);
  assert.equal(printedWith(finding, `-DCMAKE_PREFIX_PATH=${prefix}`), example.printed);
});

test("FetchContent builds the library from a git address", () => {
  assert.equal(printedWith(fetching, `-DGTES_URL=${repository()}`), example.printed);
});
