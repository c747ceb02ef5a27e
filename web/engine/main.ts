// The engine's script. The page holds it once, and starts the worker from that same text.
// Where no worker can start, all jobs run in the page itself.
import { fromBase64 } from "../../wasm/api/base64.js";
import type * as CommonMark from "../../wasm/api/commonmark.js";
import { compile, Session } from "../../wasm/api/session.js";
import { unpack } from "../../wasm/api/unpack.js";
import { EngineInPage } from "./at_once.js";
import { gunzip } from "./gunzip.js";
import { filled } from "./hollow.js";
import { needsWorker, pageArrival, runScript, type Job, type Listener, type Report, type Runner } from "./protocol.js";

type Bytes = Uint8Array<ArrayBuffer>;

// Nothing can stop work in the page itself, and a short text with powers can take a slow method minutes.
const mostSubtermsWithoutWorker = 5000;

function startWorker(address: string, wasm: Bytes): Promise<Runner> {
  return new Promise((resolve, reject) => {
    const worker = new Worker(address);
    const stop = (): void => {
      worker.onmessage = worker.onerror = null;
      worker.terminate();
    };
    const run = (job: Job, listener: Listener): void => {
      worker.onmessage = (event: MessageEvent<Report>): void => listener(event.data);
      worker.onerror = (event): void => {
        event.preventDefault();
        listener({ kind: "died" });
      };
      worker.postMessage(job);
    };
    worker.postMessage(wasm);
    worker.onmessage = (): void => resolve({ run, stop });
    worker.onerror = (event): void => {
      event.preventDefault();
      stop();
      reject(new Error("The worker did not start."));
    };
  });
}

/** The late script `commonmark` must have run just before. */
async function startSession(wasm: Bytes): Promise<Session> {
  const { parseCommonMark } = gtesLateScript as typeof CommonMark;
  return Session.start(await compile(wasm), { parseCommonMark });
}

async function startInPage(wasm: Bytes, commonMark: Bytes): Promise<Runner> {
  runScript(commonMark);
  const session = await startSession(wasm);
  const run = (job: Job, listener: Listener): void => {
    try {
      if (job.input !== undefined) session.load(job.input);
      const size = !job.isForEditors && session.ask<number>("read", {});
      const isTooLarge = size && "value" in size && size.value > mostSubtermsWithoutWorker;
      listener({ kind: "done", reply: isTooLarge ? needsWorker : session.ask(job.question, job.options) });
    } catch {
      listener({ kind: "died" });
    }
  };
  return { run: (job, listener) => setTimeout(run, 0, job, listener) };
}

function perform(session: Session, { input, question, options }: Job, listener: Listener): void {
  listener({ kind: "started" });
  if (input !== undefined) session.load(input);
  listener({ kind: "done", reply: session.ask(question, options) });
}

function serveInWorker(): void {
  onmessage = ({ data: wasm }: MessageEvent<Bytes>): void => {
    startSession(wasm).then((session) => {
      onmessage = (event: MessageEvent<Job>): void => perform(session, event.data, (report) => postMessage(report));
      postMessage({ kind: "ready" });
    }, reportError);
  };
}

const packedIn = (name: string): string | undefined => document.getElementById(`gtes-${name}`)?.textContent;

/** All but the hollow engine stands at the end of the page, and may still be on its way. */
async function unpackLate(name: string): Promise<Bytes> {
  await pageArrival();
  if (packedIn("end") === undefined) throw new DOMException("The page is cut short. Load it again.", "NetworkError");
  return unpack(fromBase64(packedIn(name) ?? ""));
}

function once<Value>(make: () => Promise<Value>): () => Promise<Value> {
  let made: Promise<Value> | undefined;
  return () => (made ??= make());
}

function serveInPage(ownText: string): void {
  const hollow = gunzip(fromBase64(packedIn("wasm") ?? ""));
  const whole = once(async () => filled(await hollow, await unpackLate("wasm-rest")));
  const commonMark = once(() => unpackLate("commonmark"));
  const address = once(async () =>
    URL.createObjectURL(new Blob([await commonMark(), ownText], { type: "text/javascript" })),
  );
  const inPage = new EngineInPage(hollow, whole);
  globalThis.gtesUnpack = unpackLate;
  globalThis.gtesAnswerAtOnce = (job): ReturnType<typeof gtesAnswerAtOnce> => inPage.answer(job);
  globalThis.gtesStartRunner = async (): Promise<Runner> => {
    const wasm = await whole();
    return startWorker(await address(), wasm).catch(async () => startInPage(wasm, await commonMark()));
  };
}

if (typeof document === "undefined") serveInWorker();
else serveInPage(document.currentScript?.textContent ?? "");
