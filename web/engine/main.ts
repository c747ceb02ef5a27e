// The engine's script. The page holds it once, and starts the worker from that same text.
// Where no worker can start, all jobs run in the page itself.
import { fromBase64 } from "../../wasm/api/base64.js";
import { compile, Session } from "../../wasm/api/session.js";
import { unpack } from "../../wasm/api/unpack.js";
import { EngineInPage } from "./at_once.js";
import { gunzip } from "./gunzip.js";
import { filled } from "./hollow.js";
import { needsWorker, wholePage, type Job, type Listener, type Report, type Runner } from "./protocol.js";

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

async function startSession(wasm: Bytes): Promise<Session> {
  // In this script, `import()` only puts off the module's start, which the first verdict need not wait for.
  const { parseCommonMark } = await import("../../wasm/api/commonmark.js");
  return Session.start(await compile(wasm), { parseCommonMark });
}

async function startInPage(wasm: Bytes): Promise<Runner> {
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

const packed = (name: string): Bytes => fromBase64(document.getElementById(`gtes-${name}`)?.textContent ?? "");

/** All but the hollow engine stands at the end of the page, and may still be on its way. */
async function unpackLate(name: string): Promise<Bytes> {
  await wholePage();
  return unpack(packed(name));
}

function serveInPage(ownText: string): void {
  const hollow = gunzip(packed("wasm"));
  let address: string | undefined;
  let joined: Promise<Bytes> | undefined;
  const whole = (): Promise<Bytes> =>
    (joined ??= Promise.all([hollow, unpackLate("wasm-rest")]).then((parts) => filled(...parts)));
  const inPage = new EngineInPage(hollow, whole);
  globalThis.gtesUnpack = unpackLate;
  globalThis.gtesAnswerAtOnce = (job): ReturnType<typeof gtesAnswerAtOnce> => inPage.answer(job);
  globalThis.gtesStartRunner = async (): Promise<Runner> => {
    const wasm = await whole();
    inPage.changeToWhole();
    address ??= URL.createObjectURL(new Blob([ownText], { type: "text/javascript" }));
    return startWorker(address, wasm).catch(() => startInPage(wasm));
  };
}

if (typeof document === "undefined") serveInWorker();
else serveInPage(document.currentScript?.textContent ?? "");
