import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import {
  browser,
  build,
  copy,
  drop,
  expectDownloads,
  glass,
  input,
  listing,
  nativeError,
  openFontTab,
  page,
  shell,
  useBrowser,
} from "./bench.mjs";

const IMAGES = "tests/bmp2gdram/images";
const TRUETYPE = "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf";
const expected = readFileSync(`${IMAGES}/expected.pbm`);
const option = (name) => `[data-option="--${name}"]`;
const clipboard = () => browser.evaluate(() => navigator.clipboard.readText());

describe("the web page", () => {
  useBrowser();

  test("opens with a sample, and each control reaches the preview and the download", async () => {
    copy("tools/web/sample.jpg", "sunrise.jpg");
    assert.deepEqual(await glass(), shell("bmp2gdram -f pbm sunrise.jpg"));
    await expectDownloads("sunrise.h");

    await browser.set("[name=threshold]", "90");
    await browser.set(option("invert"), true);
    assert.deepEqual(await glass(), shell("bmp2gdram -f pbm -t 90 --invert sunrise.jpg"));

    await browser.set("[name=dither]", "atkinson");
    await browser.set(option("gamma"), "1.7");
    await browser.set("[name=panel]", "192x32");
    await browser.set("[name=size]", "chosen");
    await browser.set("[name=format]", "source");
    await browser.set("[name=name]", "logo");
    assert.equal(
      await expectDownloads("logo.c", "logo.h"),
      "bmp2gdram --panel 192x32 --gamma 1.7 --invert --size 48x --dither atkinson sunrise.jpg --name logo -o logo.c",
    );
    assert.match(await browser.text(".facts"), /48 × 24 dots\s+144 bytes/);
  });

  test("every format of a picture equals the native tool's", async () => {
    await drop(copy(`${IMAGES}/scaled_4x.png`, "a.png"));
    assert.deepEqual(await glass(), expected);
    const names = {
      array: "a_lcd.h",
      marlin: "_Bootscreen.h",
      xbm: "a_lcd.xbm",
      bin: "a_lcd.bin",
      png: "a_lcd.png",
    };
    for (const [format, name] of Object.entries(names)) {
      await browser.set("[name=format]", format);
      await expectDownloads(name);
    }
  });

  test("an animation plays, with its size and bus time", async () => {
    await drop(copy(`${IMAGES}/dispose_previous.gif`, "film.gif"));
    await browser.set(option("timing"), "fast");
    await drop(copy(`${IMAGES}/dispose_previous.gif`, "film.gif"));
    assert.match(await expectDownloads("film.h"), /--timing fast/);
    const summary = nativeError("bmp2gdram", "--timing", "fast", "film.gif");
    const [, bytes, ms] = /5 frames in (\d+) bytes.* ([\d.]+) ms on the bus/.exec(summary);
    const facts = (await browser.text(".facts")).replaceAll(",", "");
    assert.match(facts, new RegExp(`5 frames\\s+${bytes} bytes\\s+${ms} ms`));
    for (const shown of ["5 / 5", "1 / 5"]) {
      await browser.waitFor(($, text) => $(".player span").innerText === text, shown);
    }
    await browser.set(".player input", "3");
    assert.deepEqual(await glass(), shell("bmp2gdram -f pbm --frames 3 film.gif"));
  });

  test("a C array may be pasted or dropped", async () => {
    copy(`${IMAGES}/expected.pbm`);
    const array = shell("bmp2gdram -f array expected.pbm").toString();
    await browser.evaluate((_, text) => navigator.clipboard.writeText(text), array);
    await browser.press("v", ["paste"]);
    await browser.waitFor(($) => $(".file-name").innerText === "pasted.txt");
    await browser.settle();
    assert.deepEqual(await glass(), expected);

    await drop(input("logo.h", array));
    await browser.set(option("bit-order"), "lsb");
    assert.match(await expectDownloads("logo_lcd.h"), /--bit-order lsb/);
    // Those options are an error for any other picture.
    await drop(copy(`${IMAGES}/rle8.bmp`));
    assert.deepEqual(await glass(), expected);
  });

  test("the browser decodes SVG and WebP", async () => {
    const leftHalf = Buffer.from(`${"ff".repeat(8)}${"00".repeat(8)}`.repeat(64), "hex");
    const webp = await browser.evaluate(() => {
      const canvas = Object.assign(document.createElement("canvas"), { width: 128, height: 64 });
      canvas.getContext("2d").fillRect(0, 0, 64, 64);
      return canvas.toDataURL("image/webp", 1).split(",")[1];
    });
    const svg =
      '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 1"><path d="M0 0H1V1H0"/></svg>';
    for (const path of [input("a.svg", svg), input("a.webp", Buffer.from(webp, "base64"))]) {
      await drop(path);
      assert.deepEqual((await glass()).subarray(-1024), leftHalf, path);
      const png = await browser.download(".decoded button");
      input(png.name, png.bytes);
      await expectDownloads("a_lcd.h");
    }
  });

  test("a bad file gets the tool's message, and the page carries on", async () => {
    const whole = readFileSync(`${IMAGES}/scaled_4x.png`);
    const bad = {
      "cut.png": whole.subarray(0, whole.length / 2),
      "empty.bmp": "",
      "notes.txt": "hello",
    };
    for (const [name, content] of Object.entries(bad)) {
      await drop(input(name, content));
      assert.equal(await browser.text(".messages .error"), nativeError("bmp2gdram", name));
      assert(await browser.evaluate(($) => $(".product").hidden));
    }
    await drop(input("cut.ttf", readFileSync(TRUETYPE).subarray(0, 9000)));
    const refusal = nativeError("font2gdram", "--font", "cut.ttf", "--text", "a");
    assert.equal(await browser.text(".messages .error"), refusal);
    await drop(input("whole.png", whole));
    assert.deepEqual(await glass(), expected);
  });

  test("a crash or a hang in a font is reported, and the page carries on", async () => {
    await browser.open(join(build, "wasi/probes/guard.html"));
    for (const [name, fault, sound] of [
      ["rotate", "90", "None"],
      ["scale", "fit", "Shrink to fit"],
      ["invert", true, false],
    ]) {
      await browser.set(option(name), fault);
      assert.equal(await browser.text(".messages"), "the last words");
      await browser.set(option(name), sound);
      assert.equal(await browser.text(".messages"), "the answer");
    }
  });

  test("long work shows progress, and gives way to the next file", async () => {
    await browser.open(join(build, "wasi/probes/guard.html"));
    await browser.click(option("invert"));
    await browser.waitFor(($) => getComputedStyle($("progress")).visibility === "visible");
    await browser.evaluate(($) => {
      window.said = [];
      const note = () => window.said.push($(".messages").textContent);
      new MutationObserver(note).observe($(".messages"), { childList: true });
    });
    await browser.click(option("invert"));
    await browser.settle();
    assert.deepEqual(await browser.evaluate(() => window.said), ["the answer"]);
  });

  test("typed text shows on the panel, with its size and what is missing", async () => {
    await openFontTab();
    const listed = await browser.evaluate(($) => [...$("[name=font]").options].map((o) => o.value));
    const refusal = nativeError("font2gdram", "--font", "none");
    assert.deepEqual(listed, /fonts are ([\w, ]+)/.exec(refusal)[1].split(", "));

    await browser.set("[name=text]", "温度 25℃\nОК 設定");
    assert.match(await browser.text(".missing"), /1\s+設$/);
    await expectDownloads("my_font.h");
    await browser.set("[name=fallback]", "big5_16");
    assert(await browser.evaluate(($) => $(".missing").hidden));
    await browser.set("[name=format]", "stgf");
    assert.doesNotMatch(await expectDownloads("my_font.stgf"), /allow-missing/);
    const size = shell("wc -c <my_font.stgf").toString().trim();
    assert.match(await browser.text(".facts"), new RegExp(`\\s${size} bytes`));
    const native = shell("printf '温度 25℃\\nОК 設定' | text2gdram --font my_font.stgf -f pbm");
    assert.deepEqual(await glass(), native);
  });

  test("source files in any encoding, and a dropped font", async () => {
    await openFontTab();
    await browser.set("[name=text]", "");
    const source = input("菜单.c", "");
    shell(`echo 'puts("温度"); // 注释' | iconv -f UTF-8 -t GBK >菜单.c`);
    await drop(source);
    await browser.set(option("encoding"), "gb2312");
    await expectDownloads("my_font.h");
    assert.deepEqual(await glass(), shell("text2gdram --text 度温 -f pbm"));

    await browser.click(".sources button");
    await drop(copy(TRUETYPE));
    await browser.set(option("size"), "21");
    await browser.set("[name=set][value=ascii]", true);
    await browser.set("[name=format]", "source");
    assert.equal(
      await expectDownloads("my_font.c", "my_font.h"),
      "font2gdram --font DejaVuSans.ttf --size 21 --set ascii -o my_font.c",
    );
  });

  test("file names and typed text stay text", async () => {
    const name = `-<img src=x onerror="alert(1)"> $(touch made) 'a' {0} 图.png`;
    await drop(copy(`${IMAGES}/scaled_4x.png`, name));
    assert.equal(await browser.text(".file-name"), name);
    await expectDownloads("img_src_x_onerror_alert_1_touch_made_a_0.h");
    await drop(input(name, "bad"));
    assert((await browser.text(".messages")).includes(name));

    await openFontTab();
    const text = '<b>"$(touch made)`\\??/%';
    await browser.set("[name=text]", text);
    await expectDownloads("my_font.h");
    const literal = /&my_font, (.*)\);/.exec(await listing("c"))[1];
    input("print.c", `#include <stdio.h>\nint main(void) { fputs(${literal}, stdout); }\n`);
    assert.equal(shell("cc -std=c99 print.c && ./a.out && [ ! -e made ]").toString(), text);
    assert.equal(await browser.evaluate(() => document.querySelector("b, img[src=x]")), null);
  });

  test("it works by keyboard, and copies", async () => {
    const tabTo = async (selector) => {
      for (
        let presses = 0;
        !(await browser.evaluate(($, s) => $(s) === document.activeElement, selector));
        presses++
      ) {
        assert(presses < 40, `Tab never reaches ${selector}`);
        await browser.press("Tab");
      }
    };
    await tabTo("header [value=picture]");
    await browser.press("ArrowRight");
    await browser.settle();
    await tabTo(".source-zone .choose");
    await tabTo("[name=set][value=digits]");
    await browser.press(" ");
    await browser.settle();
    await tabTo(".downloads button:last-child");
    await browser.press("Enter");
    await browser.waitFor(($) => !$(".notice").hidden);
    const header = await clipboard();
    await tabTo(".result [value=arduino]");
    await browser.press("ArrowRight");
    await browser.press("ArrowRight");
    await tabTo(".copy");
    await browser.press("Enter");
    const command = await clipboard();
    assert.match(command, /^font2gdram .*--set digits/);
    assert.equal(header, shell(`${command}; cat my_font.h`).toString());
  });

  test("it speaks the browser's language, changes on request, and fits a narrow window", async () => {
    await browser.open(page, { width: 320, language: "zh-CN" });
    for (const facts of [/1,024 字节/, /行高 16 点/]) {
      assert.match(await browser.text(".facts"), facts);
      assert.equal(await browser.evaluate(() => document.documentElement.scrollWidth), 320);
      await openFontTab();
    }
    await browser.click("#language");
    assert.match(await browser.text(".facts"), /Lines of 16 dots/);
  });
});
