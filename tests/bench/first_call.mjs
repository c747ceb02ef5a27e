// Prints the verdict on a file, and the seconds that the first call of a new engine took for it.
import { readFileSync } from "node:fs";
import { load } from "gtes-playground";

const text = readFileSync(process.argv[2], "utf8");
const engine = await load();
const start = performance.now();
const { verdict } = engine.decide(text);
console.log(JSON.stringify({ verdict, time: (performance.now() - start) / 1000 }));
