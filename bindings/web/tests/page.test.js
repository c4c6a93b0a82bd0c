// Drives the built page in Chromium, served on loopback. Screenshots go to target/screenshots.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { after, before, test } from "node:test";
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";

const DIST = join(import.meta.dirname, "../dist");
const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".xz": "application/x-xz",
};
const ROOT = "2.09455148154232659148238654058";

const entries = readdirSync(DIST, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
const paths = entries.map((entry) => join(entry.parentPath ?? entry.path, entry.name));
const files = new Map(paths.map((path) => [path.slice(DIST.length), readFileSync(path)]));
const server = createServer(({ url }, response) => {
  const path = url === "/" ? "/index.html" : url;
  response.writeHead(files.has(path) ? 200 : 404, { "content-type": TYPES[extname(path)] ?? "font/woff2" });
  response.end(files.get(path));
});
let browser;
let site;

before(async () => {
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  site = `http://127.0.0.1:${server.address().port}/`;
  browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });
});

after(async () => {
  await browser.close();
  server.close();
});

const idle = (page) => page.waitForFunction(() => !document.querySelector("[aria-busy]"));
const last = (page, selector) => page.locator("article").last().locator(selector);
const result = (page) => last(page, ".math").first().getAttribute("data-text");
const shoot = (page, name) => page.screenshot({ path: join(DIST, `../target/screenshots/${name}.png`) });

async function enter(page, line) {
  await page.keyboard.insertText(line);
  await page.keyboard.press("Enter");
}

/** A test on a page that was opened with these lines. It may load nothing from elsewhere, and throw nothing. */
function scene(name, lines, act, options = {}) {
  test(name, async () => {
    const page = await browser.newPage({ viewport: { width: 1100, height: 720 }, ...options });
    const faults = [];
    page.setDefaultTimeout(120_000);
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => request.url().includes(site) || faults.push(request.url()));
    await page.goto(`${site}#${encodeURIComponent(lines.join("\n"))}`);
    await idle(page);
    await act(page);
    assert.deepEqual(faults, []);
    await page.close();
  });
}

test("the whole site is at most 2 MB compressed", () => {
  const size = [...files.values()].reduce((sum, bytes) => sum + gzipSync(bytes).length, 0);
  assert.ok(size <= 2_000_000, `${size} bytes`);
});

scene("a link runs the main job, and the address repeats the work", ["p = x^3 - 2x - 5"], async (page) => {
  await enter(page, "roots p --digits 30");
  await idle(page);
  await page.reload();
  await idle(page);
  assert.ok((await result(page)).includes(ROOT));
  assert.ok(await last(page, ".katex").count());
});

scene("a plot is an image", ["roots x^3 - 2x - 5 --digits 30", "plot x^3 - 2x - 5"], async (page) => {
  assert.ok(await last(page, "img").evaluate((image) => image.decode().then(() => image.naturalWidth > 0)));
  await page.setViewportSize({ width: 1100, height: 920 });
  await page.locator("article").first().scrollIntoViewIfNeeded();
  await shoot(page, "page");
});

scene("an error names its cause", ["1/0"], async (page) => {
  assert.match(await last(page, ".error").textContent(), /division by zero/);
});

scene("a dropped file is fitted", [], async (page) => {
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(["t,h\n1,3\n2,5\n4,9\n"], "my data.csv"));
    dispatchEvent(new DragEvent("drop", { dataTransfer }));
  });
  await last(page, "button").first().click();
  await page.keyboard.press("Enter");
  await idle(page);
  assert.equal(await result(page), "2x + 1");
});

scene("a stopped run keeps the names", ["a = 6"], async (page) => {
  await enter(page, "roots x^3000 - x - 1 --digits 3000");
  await page.click("#stop");
  assert.equal(await last(page, ".warning").textContent(), "stopped");
  await enter(page, "7a");
  await idle(page);
  assert.equal(await result(page), "42");
});

const MARKUP = "<img src=x onerror=document.title=1><b>bold</b>";
const marked = [MARKUP, `# ${MARKUP}`, `# file ${JSON.stringify([MARKUP, MARKUP])}`, `plot x --title '${MARKUP}'`];
scene("markup stays text", marked, async (page) => {
  assert.equal(await page.locator("#log b, #log img[onerror]").count(), 0);
  assert.equal(await page.locator(".comment").textContent(), MARKUP);
  assert.equal(await page.title(), "numtower");
});

scene("every example runs", [], async (page) => {
  for (const example of await page.locator("#examples button").all()) {
    await example.click();
    await idle(page);
  }
  assert.deepEqual(await page.locator(".error, .katex-error").allTextContents(), []);
  await shoot(page, "examples");
});

const phone = { viewport: { width: 360, height: 700 }, colorScheme: "dark", isMobile: true, hasTouch: true };
const wide = ["roots x^3 - 2x - 5 --digits 30", "plot sin(x)"];
scene(
  "a phone in dark mode",
  wide,
  async (page) => {
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
    await shoot(page, "phone");
  },
  phone,
);
