// Hand-ins under the names that course sites give them, and those sites' rosters.
import { gtes, temporaryFile } from "./project.mjs";

/** Its tasks are worth 4, 2 and 1 points, and are the same for each student. */
export const setText = [
  "---\ngtes-set: 2\nname: week-3\n---",
  "```task union id=union points=4\nE: a = b\nF: g(a) = c\n```",
  "```task classes id=classes points=2\na = b, f(a) = c, f(b) = d\n```",
  "```task reduced id=reduced points=1\nf(a) = b, g(f(a)) = c\n```\n",
].join("\n\n");
export const setPath = temporaryFile("week-3.md", setText);

const demands = {
  union: "E:a=b\nF:g(a)=c\n",
  classes: "a=b,f(a)=c,f(b)=d\n",
  reduced: "f(a)=b,g(f(a))=c\n",
};

/** The fingerprint of a task, which stored work depends on. */
function keyOf(student, id) {
  let hash = 0xcbf29ce484222325n;
  for (const byte of Buffer.from(`week-3\n${id}\n${student.toLowerCase()}\n${id}\n${demands[id]}`))
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return [...hash.toString(16).padStart(16, "0")].reverse().join("");
}

/** A hand-in, as the page writes it, that earns these points from 0 to 7. */
export function handIn(student, points = 7) {
  const answers = {
    union: { verdict: "NO", left: "c", right: points & 4 ? "g(b)" : "g(a)" },
    classes: { classes: points & 2 ? "a, b\nc, d, f(a), f(b)" : "a, b\nc, f(a)\nd, f(b)" },
    reduced: { rules: points & 1 ? "f(a) -> b\ng(b) -> c" : "f(a) -> b" },
  };
  const works = Object.entries(answers).map(([id, answer]) => [
    id,
    { key: keyOf(student, id), answer, attempts: 1, hints: 0, solutionShown: false },
  ]);
  return JSON.stringify({ gtesHandIn: 1, set: "week-3", student, tasks: Object.fromEntries(works) }, null, 1);
}

export const moodleName = (name, number, file = "week-3.json") => `${name}_${number}_assignsubmission_file_/${file}`;

/** Each student is a name, a participant's number, an id number and a grade. */
export function worksheet(students, maximum = "7.00") {
  const headings =
    '\uFEFFIdentifier,"Full name","ID number",Status,Grade,"Maximum Grade","Grade can be changed","Last modified (grade)","Feedback comments"';
  const rows = students.map(
    ([name, number, id = "", grade = ""]) =>
      `"Participant ${number}","${name}",${id},"Submitted for grading",${grade},${maximum},Yes,-,"Say ""hi"",\nplease"`,
  );
  return `${[headings, ...rows].join("\r\n")}\r\n`;
}

export const asHtml = (text) =>
  `<!DOCTYPE html><html><body><p dir="ltr" style="text-align: left;">Hello,</p>${text
    .replaceAll(">", "&gt;")
    .replace(/^ +/gm, (spaces) => "&nbsp;".repeat(spaces.length))
    .replace(/.+/g, "<p>$&</p>")}</body></html>`;

export const mark = (...words) => gtes(["mark", setPath, ...words]);
