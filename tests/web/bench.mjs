// What the tests of the page share: one browser, a folder of inputs, and the native tools.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after, afterEach, before, beforeEach } from "node:test";
import { Browser } from "./browser.mjs";

export const build = process.env.BUILD;
export const page = join(build, "web/index.html");
export const browser = new Browser();
export const root = resolve(".");

const work = mkdtempSync(join(tmpdir(), "st7920-web-"));
const inputs = join(work, "inputs");
mkdirSync(inputs);
const inInputs = { cwd: inputs, env: { ...process.env, PATH: `${build}/bin:${process.env.PATH}` } };

/** Each test starts on a fresh page, and fails if the page logs an error or asks for an address. */
export function useBrowser() {
  before(() => browser.start(work));
  after(async () => {
    await browser.stop();
    rmSync(work, { recursive: true, maxRetries: 5 });
  });
  beforeEach(async () => {
    rmSync(inputs, { recursive: true, force: true });
    mkdirSync(inputs);
    browser.requests.length = browser.errors.length = 0;
    await browser.open(page);
  });
  afterEach(() => {
    const outside = browser.requests.filter((url) => !/^(blob|data):/.test(url));
    assert(outside.length > 0, "the page itself should have been seen to load");
    for (const url of outside) assert.match(url, /^file:.*\/(index|guard)\.html$/);
    assert.deepEqual(browser.errors, []);
  });
}

export function input(name, content) {
  writeFileSync(join(inputs, name), content);
  return join(inputs, name);
}

export function copy(path, name = path.split("/").at(-1)) {
  return input(name, readFileSync(path));
}

export function shell(command) {
  return execFileSync("sh", ["-ec", command], { ...inInputs, stdio: "pipe" });
}

export function nativeError(...args) {
  return spawnSync(args[0], args.slice(1), inInputs).stderr.toString().trim();
}

export async function drop(...paths) {
  await browser.drop(paths);
  await browser.settle();
}

export async function listing(name) {
  await browser.click(`.result [role=tab][value=${name}]`);
  return browser.text(".listing pre");
}

/** Runs the command line that the page shows; each download must equal the file that it writes. */
export async function expectDownloads(...names) {
  assert.equal(
    await browser.evaluate(($) => $(".messages").querySelector(".error")?.innerText),
    undefined,
  );
  const command = await listing("command");
  shell(command);
  for (const [i, name] of names.entries()) {
    const file = await browser.download(`.downloads .primary:nth-child(${i + 1})`);
    assert.equal(file.name, name);
    assert(file.bytes.equals(readFileSync(join(inputs, name))), `${command}: ${name} differs`);
  }
  return command;
}

/** What the preview of a 128x64 panel shows, read back from its pixels, as a PBM file. */
export async function glass() {
  const bytes = await browser.evaluate(($) => {
    const canvas = $(".glass canvas");
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    const scale = canvas.height / (64 + 6);
    const left = Math.floor((canvas.width - 128 * scale) / 2);
    const rows = new Array(1024).fill(0);
    for (let dot = 0; dot < 128 * 64; dot++) {
      const [x, y] = [left + (dot % 128) * scale, (3 + (dot >> 7)) * scale];
      if (data[4 * (y * canvas.width + x) + 1] < 100) rows[dot >> 3] |= 0x80 >> (dot & 7);
    }
    return rows;
  });
  return Buffer.concat([Buffer.from("P4\n128 64\n"), Buffer.from(bytes)]);
}

export async function openFontTab() {
  await browser.click("header [value=font]");
  await browser.settle();
}
