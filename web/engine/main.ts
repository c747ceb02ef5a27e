// The engine's script. The page holds it once, and starts the worker from that same text.
// Where no worker can start, the engine runs in the page itself.
import { fromBase64 } from "../../wasm/api/base64.js";
import { Session } from "../../wasm/api/session.js";
import { unpack } from "../../wasm/api/unpack.js";
import { needsWorker, type Job, type Listener, type Report, type Runner } from "./protocol.js";

// Nothing can stop work in the page itself, and a short text with powers can take a slow method minutes.
const mostSubtermsWithoutWorker = 5000;

function startWorker(address: string, wasm: Uint8Array): Promise<Runner> {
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

async function startInPage(wasm: Uint8Array<ArrayBuffer>): Promise<Runner> {
  const session = await Session.start(wasm);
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

function startRunner(workerAddress: string, wasm: Uint8Array<ArrayBuffer>): Promise<Runner> {
  return startWorker(workerAddress, wasm).catch(() => startInPage(wasm));
}

function perform(session: Session, { input, question, options }: Job, listener: Listener): void {
  listener({ kind: "started" });
  if (input !== undefined) session.load(input);
  listener({ kind: "done", reply: session.ask(question, options) });
}

if (typeof document === "undefined") {
  onmessage = ({ data: wasm }: MessageEvent<Uint8Array<ArrayBuffer>>): void => {
    Session.start(wasm).then((session) => {
      onmessage = (event: MessageEvent<Job>): void => perform(session, event.data, (report) => postMessage(report));
      postMessage({ kind: "ready" });
    }, reportError);
  };
} else {
  const address = URL.createObjectURL(
    new Blob([document.currentScript?.textContent ?? ""], { type: "text/javascript" }),
  );
  const packed = (name: string): Uint8Array<ArrayBuffer> =>
    fromBase64(document.getElementById(`gtes-${name}`)?.textContent ?? "");
  const wasm = packed("wasm");
  globalThis.gtesUnpack = (name): Promise<Uint8Array> => unpack(packed(name));
  // The first one starts now, while the rest of the page is still loading.
  const early = [startRunner(address, wasm)];
  early[0]?.catch(() => {}); // The client reports a failure, once it takes this runner.
  globalThis.gtesStartRunner = (): Promise<Runner> => early.pop() ?? startRunner(address, wasm);
}
