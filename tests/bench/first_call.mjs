// Given a build of the API and a file, prints the verdict and the seconds that the first call of a new engine took.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

const { load } = await import(pathToFileURL(process.argv[2]));
const text = readFileSync(process.argv[3], "utf8");
const engine = await load();
const start = performance.now();
const { verdict } = engine.decide(text);
console.log(JSON.stringify({ verdict, time: (performance.now() - start) / 1000 }));
