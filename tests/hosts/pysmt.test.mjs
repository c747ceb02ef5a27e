// `gtes smt` with a real client.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { output, program, root } from "../support/project.mjs";

test("PySMT asserts, pushes, pops and reads values over a pipe", () => {
  const client = [join(root, "tests/hosts/pysmt_client.py"), program];
  const printed = output(join(root, "build/pysmt/bin/python"), client, { timeout: 120_000 });
  assert.equal(printed, "True\nFalse\nTrue False\nTrue True False\n");
});
