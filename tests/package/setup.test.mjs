// How scripts/setup gets the right to install, on a PATH where sudo and apt-get only record their calls.
import assert from "node:assert/strict";
import { existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { output, root, run, temporaryFolder } from "../support/project.mjs";

const python = output("python3", ["-c", "import sys; print(sys.executable, end='')"]);
const inTerminal = "import os, pty, sys; sys.exit(os.waitstatus_to_exitcode(pty.spawn(sys.argv[1:])))";

/** The group `cli` lacks python3 there. With `typed`, the script runs at a pseudo-terminal. */
function setup({ typed, redirection = "", user = 1000, env = {}, mocks = {} }) {
  const folder = temporaryFolder();
  const log = join(folder, "calls");
  for (const name of ["bash", "dirname", "env", "getconf", "true"])
    symlinkSync(output("bash", ["-c", `type -P ${name}`]).trim(), join(folder, name));
  const programs = {
    id: `echo ${user}`,
    sudo: `echo "sudo $1" >>"${log}"; [ "$1" = -n ] && shift; exec "$@"`,
    "apt-get": `echo "apt-get $*" >>"${log}"`,
    ...mocks,
  };
  for (const [name, code] of Object.entries(programs))
    if (code) writeFileSync(join(folder, name), `#!/bin/sh\n${code}\n`, { mode: 0o755 });

  const words = [join(folder, "bash"), "-c", `scripts/setup cli ${redirection}`];
  const [command, ...rest] = typed === undefined ? words : [python, "-c", inTerminal, ...words];
  const options = { cwd: root, env: { PATH: folder, ...env }, input: typed ?? "y\n", timeout: 60_000 };
  const { status, stdout, stderr } = run(command, rest, options);
  const calls = existsSync(log) ? readFileSync(log, "utf8").trimEnd().split("\n") : [];
  return { status, calls, shown: stdout + stderr };
}

const [update, install] = ["apt-get update -qq", "apt-get install -qq --no-install-recommends python3"];
const question = /packages: python3\s+Install them with sudo/;

function assertOnlyNames({ status, calls, shown }) {
  assert.deepEqual([status, calls], [1, []]);
  assert.match(shown, /sudo apt-get install --no-install-recommends python3/);
}

test("at a terminal, it names the packages and uses sudo only after a yes", () => {
  for (const env of [{}, { CI: "true" }]) {
    const { status, calls, shown } = setup({ typed: "y\n", env });
    assert.match(shown, question);
    assert.deepEqual([status, calls], [0, ["sudo env", update, "sudo env", install]]);
    for (const typed of ["n\n", "\n", "yesterday\n", "\x04"]) assertOnlyNames(setup({ typed, env }));
  }
});

test("where a question could not be seen or answered, it asks none and uses no sudo", () => {
  for (const settings of [{}, { typed: "y\n", redirection: '2> >(echo "$(</dev/stdin)"); s=$?; wait $!; exit $s' }]) {
    const result = setup(settings);
    assertOnlyNames(result);
    assert.doesNotMatch(result.shown, question);
  }
});

test("in CI, it uses sudo only if that needs no password", () => {
  const env = { CI: "true" };
  const { status, calls } = setup({ env });
  assert.deepEqual([status, calls], [0, ["sudo -n", "sudo -n", update, "sudo -n", install]]);
  assertOnlyNames(setup({ env, mocks: { sudo: "exit 1" } }));
});

test("root needs no sudo, and nobody is asked when nothing is missing", () => {
  assert.deepEqual(setup({ user: 0 }).calls, [update, install]);
  const { status, calls, shown } = setup({ typed: "y\n", mocks: { python3: ":" } });
  assert.deepEqual([status, calls, question.test(shown)], [0, [], false]);
});

test("without apt or without sudo, it names what is missing", () => {
  for (const name of ["apt-get", "sudo"]) assertOnlyNames(setup({ typed: "y\n", mocks: { [name]: null } }));
});
