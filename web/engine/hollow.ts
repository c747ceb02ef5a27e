// Cuts the engine in two, so that the first answer need not wait for all of it.
// The hollow engine is a whole WebAssembly module, but most of its functions only trap. The rest is their true bodies.

type Bytes = Uint8Array<ArrayBuffer>;

const headerLength = 8;
const codeSection = 10;
/** No locals, `unreachable`, `end`. */
const trap: Bytes = Uint8Array.of(0x00, 0x00, 0x0b);

const isTrap = (body: Bytes): boolean => body.length === trap.length && body.every((byte, at) => byte === trap[at]);

/** Reads the binary format, whose numbers are in LEB128. */
export class Reader {
  constructor(
    readonly bytes: Bytes,
    public offset = 0,
  ) {}

  number(): number {
    for (let value = 0, shift = 0; ; shift += 7) {
      const byte = this.bytes[this.offset++] ?? 0;
      value |= (byte & 0x7f) << shift;
      if (byte < 0x80) return value;
    }
  }

  take(length: number): Bytes {
    return this.bytes.subarray(this.offset, (this.offset += length));
  }
}

export function encoded(number: number): number[] {
  const bytes = [];
  for (; number >= 0x80; number >>= 7) bytes.push((number & 0x7f) | 0x80);
  return [...bytes, number];
}

type Pieces = ArrayLike<number>[];

const lengthOf = (pieces: Pieces): number => pieces.reduce((sum, { length }) => sum + length, 0);

export function joined(pieces: Pieces): Bytes {
  const bytes = new Uint8Array(lengthOf(pieces));
  pieces.reduce((offset, piece) => (bytes.set(piece, offset), offset + piece.length), 0);
  return bytes;
}

/** The same module, with each function's body changed. */
export function withBodies(wasm: Bytes, change: (body: Bytes, index: number) => Bytes): Bytes {
  const file = new Reader(wasm, headerLength);
  while (file.number() !== codeSection) file.take(file.number());
  const before = wasm.subarray(0, file.offset);
  const code = new Reader(file.take(file.number()));
  const count = code.number();
  const pieces: Pieces = [encoded(count)];
  for (let index = 0; index < count; index++) {
    const body = change(code.take(code.number()), index);
    pieces.push(encoded(body.length), body);
  }
  return joined([before, encoded(lengthOf(pieces)), joined(pieces), wasm.subarray(file.offset)]);
}

/** The rest lists all lengths before the bodies, which compresses better. */
export function hollowed(wasm: Bytes, isKept: (index: number) => boolean): { hollow: Bytes; rest: Bytes } {
  const bodies: Bytes[] = [];
  const hollow = withBodies(wasm, (body, index) => (isKept(index) && !isTrap(body) ? body : (bodies.push(body), trap)));
  const lengths = joined(bodies.map(({ length }) => encoded(length)));
  return { hollow, rest: joined([encoded(lengths.length), lengths, joined(bodies)]) };
}

export function filled(hollow: Bytes, rest: Bytes): Bytes {
  const bodies = new Reader(rest);
  const lengths = new Reader(bodies.take(bodies.number()));
  return withBodies(hollow, (body) => (isTrap(body) ? bodies.take(lengths.number()) : body));
}
