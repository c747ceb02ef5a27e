import { XzReadableStream } from "xz-decompress";

/** Takes the xz format. */
export async function unpack(packed: Uint8Array<ArrayBuffer>): Promise<Uint8Array<ArrayBuffer>> {
  const stream = new XzReadableStream(new Response(packed).body ?? new ReadableStream());
  return new Uint8Array(await new Response(stream).arrayBuffer());
}
