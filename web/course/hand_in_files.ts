// Reads the files that a lecturer picks, and unpacks the zips among them.
// fflate's own readers believe the sizes that a zip declares, or search the data for its end. So it only inflates.
import { Inflate } from "fflate";

export interface HandInFile {
  name: string;
  content: Uint8Array;
}

const mostBytes = 100 * 2 ** 20;
const mostFiles = 5000;
/** One byte past the limit on hand-ins is enough for the engine to refuse a file. */
const keptBytes = 2 ** 18 + 1;
/** A piece of this size inflates to 4 MiB at the most. */
const pieceBytes = 4096;

const tooLarge = "It holds more than 100 MiB. Unpack it, and choose the folder.";
const tooMany = "It holds more than 5,000 files and folders.";
const damaged = "It is damaged, or was cut short. Download it again.";

/** Its message is for the lecturer. */
class Refusal extends Error {}

interface Entry {
  name: string;
  isDeflated: boolean;
  checksum: number;
  size: number;
  data: Uint8Array;
}

const isHidden = (path: string): boolean => /(^|\/)(\.[^./]|__MACOSX\/)/.test(path);

/** The files in a zip's central directory. A read past the end throws. */
function entriesOf(zip: Uint8Array): Entry[] {
  const view = new DataView(zip.buffer);
  const short = (at: number): number => view.getUint16(at, true);
  const word = (at: number): number => view.getUint32(at, true);
  const long = (at: number): number => Number(view.getBigUint64(at, true));
  let end = zip.length - 22;
  while (word(end) !== 0x06054b50) if (--end < zip.length - 2 ** 17) throw new Refusal(damaged);
  const end64 = end >= 20 && word(end - 20) === 0x07064b50 ? long(end - 12) : undefined;
  const count = end64 === undefined ? short(end + 10) : long(end64 + 32);
  if (count > mostFiles) throw new Refusal(tooMany);

  const entries: Entry[] = [];
  for (let at = end64 === undefined ? word(end + 16) : long(end64 + 48); entries.length < count;) {
    if (word(at) !== 0x02014b50) throw new Refusal(damaged);
    const method = short(at + 10);
    if (short(at + 8) & 1 || (method !== 0 && method !== 8))
      throw new Refusal("It has a password, or is packed in an unusual way. Unpack it, and choose the folder.");
    const nameEnd = at + 46 + short(at + 28);
    const extrasEnd = nameEnd + short(at + 30);
    // Zip64 has the numbers that are marked as too large in the extra field 1.
    let extra = nameEnd;
    while (extra < extrasEnd && short(extra) !== 1) extra += 4 + short(extra + 2);
    const number = (place: number): number => (word(place) < 0xffffffff ? word(place) : long((extra += 8) - 4));
    const [size, packedSize, header] = [number(at + 24), number(at + 20), number(at + 42)];
    const start = header + 30 + short(header + 26) + short(header + 28);
    const name = new TextDecoder().decode(zip.subarray(at + 46, nameEnd)).replaceAll("\\", "/");
    const data = zip.subarray(start, start + packedSize);
    entries.push({ name, isDeflated: method === 8, checksum: word(at + 16), size, data });
    at = extrasEnd + short(at + 32);
  }
  // Entries that share their data could make a small zip take long.
  if (entries.reduce((sum, { data }) => sum + data.length, 0) > zip.length) throw new Refusal(damaged);
  if (entries.reduce((sum, { size }) => sum + size, 0) > mostBytes) throw new Refusal(tooLarge);
  return entries.filter(({ name }) => !name.endsWith("/") && !isHidden(name));
}

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

/** The start of the entry's content. It stops at the first piece past the declared size, so that size is the real one. */
function contentOf({ isDeflated, checksum, size, data }: Entry): Uint8Array {
  const content = new Uint8Array(Math.min(size, keptBytes));
  let length = 0;
  const take = (piece: Uint8Array): void => {
    if (length < content.length) content.set(piece.subarray(0, content.length - length), length);
    if ((length += piece.length) > size) throw new Refusal("It unpacks to more than it declares.");
  };
  const inflater = isDeflated ? new Inflate(take) : { push: take };
  for (let at = 0; at < data.length; at += pieceBytes)
    inflater.push(data.subarray(at, at + pieceBytes), at + pieceBytes >= data.length);
  if (length < size || (size < keptBytes && crc32(content) !== checksum)) throw new Refusal(damaged);
  return content;
}

async function unpacked(file: File): Promise<HandInFile[]> {
  try {
    if (file.size > mostBytes) throw new Refusal(tooLarge);
    const entries = entriesOf(new Uint8Array(await file.arrayBuffer()));
    return entries.map((entry) => ({ name: entry.name, content: contentOf(entry) }));
  } catch (error) {
    throw new Refusal(`${file.name} was not opened. ${error instanceof Refusal ? error.message : damaged}`);
  }
}

/** In order of name, without hidden files. A zip in a zip or in a folder is a student's, and stays packed. */
export async function handInFilesOf(picked: File[]): Promise<HandInFile[]> {
  const files: HandInFile[] = [];
  let bytes = 0;
  for (const file of picked) {
    const name = file.webkitRelativePath || file.name;
    if (isHidden(name)) continue;
    const start = (): Promise<ArrayBuffer> =>
      file
        .slice(0, keptBytes)
        .arrayBuffer()
        .catch(() => new ArrayBuffer(0));
    const isZip = !file.webkitRelativePath && /\.zip$/i.test(name);
    for (const each of isZip ? await unpacked(file) : [{ name, content: new Uint8Array(await start()) }]) {
      bytes += each.content.length;
      if (files.push(each) > mostFiles || bytes > mostBytes)
        throw new Refusal("These are more than 5,000 files, or more than 100 MiB. Mark them in parts.");
    }
  }
  return files.sort((first, second) => (first.name < second.name ? -1 : 1));
}
