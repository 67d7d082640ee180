/** A short run from file:// in WebKit, by WebDriver, and in Firefox, by Marionette. It needs a display. */
import assert from "node:assert/strict";
import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { connect, createServer, type AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { setTimeout as pause } from "node:timers/promises";
import { pathToFileURL } from "node:url";

const url = pathToFileURL(resolve("target/pafkit.html")).href;

/** Drops a file whose one factor has 0.25 × 1/(1 + 0.25 × 1) = 20% of 1000 deaths, and gives the result's text. */
const script = `
  const done = arguments[arguments.length - 1];
  const found = async (selector) => {
    while (!document.querySelector(selector)) await new Promise((resolve) => setTimeout(resolve, 50));
    return document.querySelector(selector);
  };
  (async () => {
    (await found("#tab-burden")).click();
    const input = await found("section[aria-busy=false] #burden-cases input");
    const data = new DataTransfer();
    data.items.add(new File(["disease,factor,prevalence,rr,deaths\\n脑卒中,x,0.25,2,1000\\n"], "a.csv"));
    input.files = data.files;
    input.dispatchEvent(new Event("change"));
    await found("section[aria-busy=false] #burden-cases b");
    (await found("#run")).click();
    return (await found(".result, .refusal")).innerText;
  })().then(done, (fault) => done(String(fault)));`;
const EXPECTED = /脑卒中\s+All\s+1000\s+20\.0%/;

async function eventually<T>(attempt: () => T | Promise<T>): Promise<T> {
  for (let tries = 0; ; tries++) {
    try {
      return await attempt();
    } catch (fault) {
      assert.ok(tries < 300, String(fault));
      await pause(200);
    }
  }
}

/** Gives a browser a home of its own, and ends it afterwards. */
async function using(start: (home: string) => [string, ...string[]], work: (home: string) => Promise<unknown>): Promise<void> {
  const home = mkdtempSync(join(tmpdir(), "pafkit-browser"));
  const [command, ...words] = start(home);
  const child: ChildProcess = spawn(command, words, { stdio: "ignore", env: { ...process.env, HOME: home, LANG: "C.UTF-8" } });
  const ended = once(child, "exit");
  try {
    assert.match(String(await work(home)), EXPECTED);
  } finally {
    child.kill();
    await ended;
    rmSync(home, { recursive: true, force: true, maxRetries: 10 });
  }
}

void test("WebKit", { timeout: 180_000 }, async () => {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  const ask = async (path: string, body?: object) => {
    const response = await fetch(`http://127.0.0.1:${port}/session${path}`, body ? { method: "POST", body: JSON.stringify(body) } : { method: "DELETE" });
    const { value } = (await response.json()) as { value: unknown };
    assert.ok(response.ok, JSON.stringify(value));
    return value;
  };
  await using(
    () => ["WebKitWebDriver", `--port=${port}`],
    async () => {
      await eventually(() => fetch(`http://127.0.0.1:${port}/status`));
      const { sessionId } = (await ask("", { capabilities: { alwaysMatch: { timeouts: { script: 90_000 } } } })) as { sessionId: string };
      try {
        await ask(`/${sessionId}/url`, { url });
        return await ask(`/${sessionId}/execute/async`, { script, args: [] });
      } finally {
        await ask(`/${sessionId}`);
      }
    },
  );
});

void test("Firefox", { timeout: 180_000 }, () =>
  using(
    (home) => {
      writeFileSync(join(home, "user.js"), 'user_pref("marionette.port", 0);\n');
      return ["firefox-esr", "--headless", "--offline", "--marionette", "--no-remote", "--profile", home];
    },
    async (home) => {
      const port = await eventually(() => Number(/\d+/.exec(readFileSync(join(home, "MarionetteActivePort"), "utf8"))?.[0] ?? assert.fail("no port")));
      const socket = connect(port, "127.0.0.1");
      const chunks = socket[Symbol.asyncIterator]() as AsyncIterator<Buffer, undefined>;
      // A message is its length, a colon and JSON.
      const receive = async () => {
        let bytes = Buffer.alloc(0);
        while (!bytes.includes(":") || bytes.length <= bytes.indexOf(":") + parseInt(bytes.toString())) {
          bytes = Buffer.concat([bytes, (await chunks.next()).value ?? assert.fail("Firefox has gone")]);
        }
        return JSON.parse(bytes.subarray(bytes.indexOf(":") + 1).toString()) as [number, number, unknown, { value: unknown }];
      };
      const ask = async (command: string, body: object) => {
        const message = JSON.stringify([0, 1, `WebDriver:${command}`, body]);
        socket.write(`${Buffer.byteLength(message)}:${message}`);
        const [, , fault, answer] = await receive();
        assert.equal(fault, null);
        return answer;
      };
      try {
        await receive();
        await ask("NewSession", { timeouts: { script: 90_000 } });
        await ask("Navigate", { url });
        return (await ask("ExecuteAsyncScript", { script, args: [] })).value;
      } finally {
        socket.destroy();
      }
    },
  ),
);
