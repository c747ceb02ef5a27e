// Chooses the functions of the hollow engine: those that run for the first screen of the light examples, and of some
// generated problems. The choice affects only speed, since the whole engine answers whatever the hollow one cannot.

/**
 * @typedef {typeof import("../wasm/api/session.ts") & typeof import("../web/engine/hollow.ts")} Tools
 * @typedef {Uint8Array<ArrayBuffer>} Bytes
 */

// The engine's first memory ends in this many bytes, which small problems leave alone. Each function gets one.
const markRoom = 2 ** 16;

/**
 * The same engine, but each function first sets the byte at `marksAt` + its index.
 * @param {Bytes} wasm
 * @param {number} marksAt
 * @param {Tools} tools
 */
function marking(wasm, marksAt, { withBodies, Reader, encoded, joined }) {
  const [constant, storeByte] = [0x41, 0x3a];
  return withBodies(wasm, (body, index) => {
    const reader = new Reader(body);
    // Each run of locals is a count and a type.
    for (let numbers = 2 * reader.number(); numbers > 0; numbers--) reader.number();
    const mark = [constant, 0, constant, 1, storeByte, 0, ...encoded(marksAt + index)];
    return joined([body.subarray(0, reader.offset), mark, body.subarray(reader.offset)]);
  });
}

/**
 * @param {Bytes} wasm
 * @param {string[]} examples
 * @param {Tools} tools
 */
export async function splitEngine(wasm, examples, tools) {
  /** @param {Bytes} bytes */
  const start = async (bytes) => tools.Session.start(await tools.compile(bytes), { canGrow: false });
  const plain = await start(wasm);
  const marksAt = plain.memory.length - markRoom;
  const marked = await start(marking(wasm, marksAt, tools));
  const generated = Array.from({ length: 90 }, (_, seed) => plain.ask("generate", { seed, level: 1 + (seed % 3) }));
  const problems = [...examples, ...generated.flatMap((reply) => ("value" in reply ? [String(reply.value)] : []))];
  // Also as after a key that renames the last symbol.
  for (const text of problems.flatMap((problem) => [problem, `${problem.trimEnd()}c`])) {
    plain.load(text);
    const isLight = plain.ask("isLight", {});
    if (!("value" in isLight) || !isLight.value) continue;
    marked.load(text);
    for (const question of ["outline", "isLight", "diagnosis"]) marked.ask(question, {});
    marked.ask("answer", { method: "linear", budget: 1e7 });
    marked.ask("explain", { question: "rules", brief: 1 });
  }
  return tools.hollowed(wasm, (index) => marked.memory[marksAt + index] === 1);
}
