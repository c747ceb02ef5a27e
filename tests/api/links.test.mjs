import assert from "node:assert/strict";
import { test } from "node:test";
import { deflateSync, inflateSync } from "node:zlib";
import { decodeLink, encodeLink, LinkError } from "gtes-playground";
import { cases, example } from "../support/project.mjs";

test("links that people hold still open", () => {
  for (const { link, ...expected } of cases("links")) assert.deepEqual(decodeLink(link), expected);
});

test("a link restores the exact text and the options", () => {
  const options = {
    view: "terms",
    method: "cover",
    left: "f(a&b)",
    right: "£ #",
    embed: true,
    exercise: true,
    only: true,
    theme: "dark",
  };
  for (const text of ["", "\uFEFF% a comment\r\n\tE: 😀 = b  \n\n", ...cases("names")]) {
    assert.deepEqual(decodeLink(`https://example.org/a?b${encodeLink(text, options)}`), { text, ...options });
  }
});

test("a link is zlib in base64url, and ends in a letter or digit", () => {
  for (const { problem } of cases("two")) {
    const [, digits] = /^#v1=([\w-]*[A-Za-z0-9])$/.exec(encodeLink(problem));
    assert.equal(inflateSync(Buffer.from(digits, "base64url")).toString(), problem);
  }
});

test("each of the paper's examples fits in 400 characters", () => {
  for (const { name, problem } of cases("paper"))
    assert.ok(encodeLink(problem, { view: "classes" }).length <= 400, name);
});

test("a cut or altered link never opens as another problem", () => {
  const text = example("example-3.3");
  const link = encodeLink(text);
  for (let at = 2; at < link.length; at++) assert.throws(() => decodeLink(link.slice(0, at)), LinkError, String(at));
  for (let at = 4; at < link.length; at++) {
    for (const other of ["", "A", "q", "_", "xx"]) {
      try {
        assert.equal(decodeLink(link.slice(0, at) + other + link.slice(at + 1)).text, text);
      } catch (error) {
        assert.match(error.message, /damaged/);
      }
    }
  }
});

test("a link that cannot be opened says why", () => {
  assert.throws(() => decodeLink("#v2=abc"), /newer version/);
  assert.throws(() => decodeLink("#problem=E:a=b%0"), /percent-encoded/);
  assert.throws(() => decodeLink("#problem=E:a=b&c=d"), /%26/);
  assert.throws(() => decodeLink(`#v1=${deflateSync(Buffer.alloc(2 ** 28)).toString("base64url")}`), /4 MiB/);
  assert.throws(() => encodeLink("a".repeat(4 * 2 ** 20 + 1)), /4 MiB/);
  assert.equal(decodeLink(encodeLink("a".repeat(4 * 2 ** 20))).text.length, 4 * 2 ** 20);
});
