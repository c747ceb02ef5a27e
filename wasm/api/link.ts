// A problem in a URL fragment. Links must open for ever: a new codec takes a new version, and this one stays.
import { Inflate, zlibSync } from "fflate";
import { fromBase64, toBase64 } from "./base64.js";
import type { Method } from "./types.js";

export interface LinkOptions {
  /** `rules`, `classes`, `terms`, `hand`, `compare`, `intersect`, `graph` or `steps`. With `solve` or `search`, the text is a formula. */
  view?: string;
  method?: Method;
  /** The terms in the view `terms`. */
  left?: string;
  right?: string;
  /** `lpo` or `kbo`, for the reduced systems. */
  order?: string;
  precedence?: string;
  weights?: string;
  embed?: boolean;
  exercise?: boolean;
  /** Shows the chosen view and nothing else. */
  only?: boolean;
  theme?: "light" | "dark";
  /** The text is a problem set, for a student to work on. */
  set?: boolean;
  /** The student's id, which the set then does not ask for. */
  student?: string;
  /** The set reports to the course site around it. */
  scorm?: boolean;
  /** Opens the editor for problem sets. */
  teach?: boolean;
  /** Opens the lessons. */
  learn?: boolean;
  /** The id of a task in the lesson to open, or `end`. */
  lesson?: string;
}

export interface Link extends LinkOptions {
  /** Null if the link holds no problem. */
  text: string | null;
}

export class LinkError extends Error {
  override readonly name = "LinkError";
}

const maxContentBytes = 4 * 2 ** 20;
const flagNames = ["embed", "exercise", "only", "set", "scorm", "teach", "learn"] as const;
const textNames = ["left", "right", "order", "precedence", "weights"] as const;
const optionNames = ["view", "method", ...textNames, ...flagNames, "lesson", "student", "theme"] as const;
const methods: readonly string[] = ["linear", "search", "automata", "pairs", "cover"];

const tooLarge = (): LinkError =>
  new LinkError("The problem is larger than a link’s limit of 4 MiB. Use a file instead.");
const damaged = (): LinkError =>
  new LinkError(
    "This link is damaged: it was cut short or altered on its way. Ask for the whole link, or for the file.",
  );

// zlib's checksum, which the library writes but does not check.
function adler32(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  for (const byte of bytes) {
    low = (low + byte) % 65521;
    high = (high + low) % 65521;
  }
  return high * 65536 + low;
}

function pack(text: string): string {
  const bytes = new TextEncoder().encode(text);
  if (bytes.length > maxContentBytes) throw tooLarge();
  const stream = zlibSync(bytes, { level: bytes.length < 2 ** 16 ? 9 : 3 });
  let base64 = toBase64(stream);
  if (/[+/]$/.test(base64)) {
    // Chat programs drop a final - or _. An empty block shifts the end, so that the last digit is padded and alphanumeric.
    const padded = new Uint8Array(stream.length + 5);
    padded.set([...stream.subarray(0, 2), 0, 0, 0, 0xff, 0xff]);
    padded.set(stream.subarray(2), 7);
    base64 = toBase64(padded);
  }
  return base64.replaceAll("=", "").replaceAll("+", "-").replaceAll("/", "_");
}

function inflateWithinLimit(deflated: Uint8Array): Uint8Array {
  const sliceBytes = 512; // Deflate expands about a thousandfold at most.
  const pieces: Uint8Array[] = [];
  let size = 0;
  const inflater = new Inflate((piece) => {
    pieces.push(piece);
    size += piece.length;
  });
  for (let start = 0; start < deflated.length; start += sliceBytes) {
    inflater.push(deflated.subarray(start, start + sliceBytes), start + sliceBytes >= deflated.length);
    if (size > maxContentBytes) throw tooLarge();
  }
  const bytes = new Uint8Array(size);
  size = 0;
  for (const piece of pieces) {
    bytes.set(piece, size);
    size += piece.length;
  }
  return bytes;
}

function unpack(payload: string): string {
  if (payload.length > 2 * maxContentBytes) throw tooLarge();
  try {
    // A sentence's punctuation may have stuck to the link. The checksum shows whether the rest is whole.
    const digits = decodeURIComponent(payload).replace(/[.,;:!?)\]>"']{1,3}$/, "");
    const stream = fromBase64(digits.replaceAll("-", "+").replaceAll("_", "/"));
    const frame = new DataView(stream.buffer);
    if (stream.length < 8 || frame.getUint8(0) % 16 !== 8 || frame.getUint16(0) % 31 !== 0) throw damaged();
    const bytes = inflateWithinLimit(stream.subarray(2, -4));
    if (adler32(bytes) !== frame.getUint32(stream.length - 4)) throw damaged();
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch (error) {
    throw error instanceof LinkError ? error : damaged();
  }
}

function percentDecoded(value: string): string {
  try {
    return decodeURIComponent(value);
  } catch {
    throw new LinkError("This link is cut short, or not percent-encoded. In a link, the sign % is written %25.");
  }
}

function percentEncoded(value: string): string {
  const hex = (byte: number): string => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`;
  return value.replace(/[^A-Za-z0-9]+/g, (run) => Array.from(new TextEncoder().encode(run), hex).join(""));
}

function fragmentOf(address: string): string {
  if (address.includes("#")) return address.slice(address.indexOf("#") + 1);
  return /^\w+=/.test(address) ? address : "";
}

/** The fragment, with its `#`, that opens this text. Throws `LinkError` past 4 MiB. */
export function encodeLink(text: string, options: LinkOptions = {}): string {
  let fragment = `#v1=${pack(text)}`;
  for (const name of optionNames) {
    const value = options[name];
    if (value) fragment += `&${name}=${value === true ? "1" : percentEncoded(value)}`;
  }
  return fragment;
}

/** Reads a whole address, or its fragment. Throws `LinkError` rather than give a different problem. */
export function decodeLink(address: string): Link {
  const link: Link = { text: null };
  const fields = fragmentOf(address).split("&");
  let hasUnknownField = false;
  for (const field of fields) {
    const [name = ""] = field.split("=", 1);
    const value = field.slice(name.length + 1);
    const flag = flagNames.find((each) => each === name);
    const textName = (["view", "lesson", "student", ...textNames] as const).find((each) => each === name);
    if (name === "problem" || /^v\d+$/.test(name)) {
      if (link.text !== null) throw new LinkError("This link holds two problems.");
      if (name !== "problem" && name !== "v1")
        throw new LinkError("This link is from a newer version of gtes than this one.");
      link.text = name === "v1" ? unpack(value) : percentDecoded(value);
      if (new TextEncoder().encode(link.text).length > maxContentBytes) throw tooLarge();
    } else if (flag) {
      link[flag] = value !== "0" && value !== "false";
    } else if (textName) {
      link[textName] = percentDecoded(value);
    } else if (name === "theme") {
      if (value === "light" || value === "dark") link.theme = value;
    } else if (name === "method") {
      if (methods.includes(value)) link.method = value as Method;
    } else if (field !== "") {
      hasUnknownField = true;
    }
  }
  if (hasUnknownField && link.text === null) throw damaged();
  // With no checksum, the field may be the rest of the problem, after an & that joins two equations.
  if (hasUnknownField && fields.some((field) => field.startsWith("problem="))) {
    throw new LinkError("This link has an unknown option. If its & belongs to the problem, write it as %26.");
  }
  return link;
}
