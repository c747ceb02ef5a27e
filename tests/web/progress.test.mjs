import assert from "node:assert/strict";
import { test } from "node:test";
import { cases } from "../support/project.mjs";
import { modulesIn, storage } from "../support/tabs.mjs";

test("work on a task that an earlier release stored opens whole", () => {
  for (const { stored, key, work } of cases("7102fd3/tasks")) {
    const { Progress } = modulesIn({ localStorage: storage(stored) });
    assert.deepEqual(JSON.parse(JSON.stringify(new Progress("localStorage").get(key))), work);
  }
});
