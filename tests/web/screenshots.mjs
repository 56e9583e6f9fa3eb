// Usage: node screenshots.mjs PAGE FOLDER
// Pictures of both tabs: wide in English, narrow in Chinese, and dark.
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Browser } from "./browser.mjs";

const [page, folder] = process.argv.slice(2);
const views = {
  wide: { height: 600 },
  narrow: { width: 360, language: "zh-CN" },
  dark: { width: 960, height: 600, language: "zh-CN", scheme: "dark" },
};

const work = mkdtempSync(join(tmpdir(), "st7920-web-"));
const browser = new Browser();
await browser.start(work);
try {
  mkdirSync(folder, { recursive: true });
  for (const [name, view] of Object.entries(views)) {
    await browser.open(page, view);
    await browser.screenshot(join(folder, `picture-${name}.png`));
    await browser.click("header [value=font]");
    await browser.settle();
    await browser.screenshot(join(folder, `font-${name}.png`));
  }
} finally {
  await browser.stop();
  rmSync(work, { recursive: true, maxRetries: 5 });
}
