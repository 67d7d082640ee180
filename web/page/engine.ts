/** The page's side of a worker. */
import type { Reply, Request } from "./protocol";

/** A worker from a file is refused under file://, and one from a Blob is not. */
const SCRIPT = URL.createObjectURL(new Blob([WORKER], { type: "text/javascript" }));

export class Cancelled extends Error {}

export class Engine {
  private worker: Worker | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private abort: (() => void) | undefined;
  private epoch = 0;

  ask<T>(request: Request, progress?: (stage: string) => void): Promise<T> {
    const epoch = this.epoch;
    const language = document.documentElement.lang;
    const send = () =>
      new Promise<T>((resolve, reject) => {
        if (epoch !== this.epoch) {
          reject(new Cancelled());
          return;
        }
        this.worker ??= new Worker(SCRIPT);
        this.abort = () => reject(new Cancelled());
        this.worker.onerror = (event) => reject(new Error(event.message));
        this.worker.onmessage = ({ data }: MessageEvent<Reply>) => {
          if ("progress" in data) {
            progress?.(data.progress);
          } else if ("answer" in data) {
            resolve(JSON.parse(data.answer) as T);
          } else {
            reject(new Error(data.fault));
          }
        };
        this.worker.postMessage({ language, request });
      });
    const answer = this.queue.then(send, send);
    this.queue = answer;
    return answer;
  }

  /** Ends the worker with all that it was asked. The next request starts another. */
  cancel(): void {
    this.epoch++;
    this.worker?.terminate();
    this.worker = undefined;
    this.abort?.();
  }
}
