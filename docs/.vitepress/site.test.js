// The built site, in a browser.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { basename, delimiter, extname, join } from 'node:path';
import { after, test } from 'node:test';
import { chromium } from 'playwright-core';
import { readDeclarations } from '../../scripts/support/declarations.js';

const built = join(import.meta.dirname, 'dist');
const files = new Set(readdirSync(built, { recursive: true }));
const pages = [...files].filter((file) => file.endsWith('.html'));
const mediaTypes = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

const fileAt = (pathname) => decodeURIComponent(pathname).replace(/\/$/, '/index.html').slice(1);

async function serve() {
  const server = createServer(async (request, response) => {
    const file = fileAt(request.url.split('?')[0]);
    if (!files.has(file) || !extname(file)) return response.writeHead(404).end();
    const type = mediaTypes[extname(file)] ?? 'application/octet-stream';
    response.writeHead(200, { 'content-type': type, 'cache-control': 'max-age=3600' });
    response.end(await readFile(join(built, file)));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

function findChromium() {
  const folders = process.env.PATH.split(delimiter);
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const found = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!found) throw new Error(`None of ${names.join(', ')} is on PATH.`);
  return found;
}

const args = ['--disable-gpu', '--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'];
const browser = await chromium.launch({ executablePath: findChromium(), args });
const server = await serve();
const origin = `http://127.0.0.1:${server.address().port}`;
after(() => browser.close().finally(() => server.close()));

// The tests share one tab: a new one for each would start a process, and compile the site's scripts, every time.
const tab = await browser.newPage();
const problems = [];
tab.on('pageerror', (error) => problems.push(error.message));
tab.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
tab.on('request', (request) => new URL(request.url()).origin !== origin && problems.push(request.url()));

/** Runs steps on a page, which must log no error and ask nothing of another host. */
async function visit(path, steps, viewport = { width: 1280, height: 800 }) {
  problems.length = 0;
  await tab.mouse.move(0, 0);
  await tab.setViewportSize(viewport);
  await tab.goto(origin + path);
  await tab.waitForFunction("document.querySelector('#app').__vue_app__");
  await steps(tab);
  assert.deepEqual(problems, []);
}

test('the home page loads, and leads to the guides', () =>
  visit('/', async (page) => {
    assert.match(await page.locator('h1').innerText(), /^type-lattice/);
    await page.locator('.VPSidebar').getByRole('link', { name: 'Negation' }).click();
    await page.locator('h1', { hasText: 'Negation' }).waitFor();
  }));

test('search finds Super', () =>
  visit('/', async (page) => {
    await page.getByRole('button', { name: 'Search' }).click();
    await page.locator('#localsearch-input').fill('Super');
    await page.locator('.result[href*="/docs/bounds.html#super"]').waitFor();
    await page.locator('.result[href*="/docs/reference/bounds/Super.html"]').first().click();
    await page.locator('h1', { hasText: 'Super' }).waitFor();
  }));

for (const [language, path, word, type] of [
  ['TypeScript', '/docs/numbers.html', 'Index', 'type Index = 0 | 1 | 2 | 3'],
  ['JavaScript', '/docs/javascript.html', 'size', 'const size: number'],
]) {
  test(`a hover shows a computed type in ${language}`, () =>
    visit(path, async (page) => {
      const shown = page.locator('.twoslash-popup-code:visible');
      assert.equal(await shown.count(), 0);
      await page.locator(`.twoslash-hover:text-is("${word}")`).last().hover();
      assert.equal(await shown.innerText(), type);
      // A click lands only on what is neither clipped nor covered.
      await shown.click();
    }));
}

test("a refused call shows the compiler's message in place of the comment", () =>
  visit('/docs/exactness.html', async (page) => {
    const message = await page.locator('.twoslash-error-line').first().innerText();
    assert.match(message, /is not assignable to .*Violation<"unexpected key", "location">/);
    assert.doesNotMatch(await page.locator('.twoslash').first().innerText(), /@ts-expect-error/);
  }));

test('the copy button takes the code, without its hovers and errors', () =>
  visit('/docs/exactness.html', async (page) => {
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await page.locator('.twoslash').first().hover();
    await page.locator('button.copy').first().click();
    await page.locator('button.copied').waitFor();
    const copied = await page.evaluate('navigator.clipboard.readText()');
    assert.match(copied, /^import type \{ Exact \} from 'type-lattice';\n[^]*^publish\(row\);$/m);
    assert.doesNotMatch(copied, /not assignable/);
  }));

test('a phone needs no sideways scrolling to read a page or an error', () =>
  visit(
    '/docs/negation.html',
    async (page) => {
      assert.equal(await page.locator('html').evaluate((html) => html.scrollWidth), 375);
      const { x, width } = await page.locator('.twoslash-error-line').first().boundingBox();
      assert.ok(x + width <= 375, `the message ends at ${x + width}`);
    },
    { width: 375, height: 700 },
  ));

test('the index leads from a job to its type, and from there to the other topics', () =>
  visit('/', async (page) => {
    await page.locator('.VPSidebar').getByRole('link', { name: 'Types by topic' }).click();
    await page.locator('.vp-doc li', { hasText: 'Makes every property optional' }).getByRole('link').click();
    await page.locator('h1', { hasText: 'DeepPartial' }).waitFor();
    await page.locator('.VPSidebar').getByRole('link', { name: 'Bounds' }).click();
    await page.locator('.vp-doc h2').getByRole('link', { name: 'Lower bounds and variance', exact: true }).click();
    await page.locator('h1', { hasText: 'Lower bounds' }).waitFor();
  }));

test('the index leads to a page of the reference for every export', async () => {
  const index = await readFile(join(built, 'docs/types.html'), 'utf8');
  const linked = Array.from(index.matchAll(/href="\/(docs\/reference\/.+?)"/g), ([, path]) => path);
  assert.deepEqual(
    linked
      .filter((path) => pages.includes(path))
      .map((path) => basename(path, '.html'))
      .sort(),
    [...readDeclarations().exported.keys()].sort(),
  );
});

/** Runs in the browser: the anchors of each page, and the addresses that it refers to. */
async function outline(paths) {
  const read = async (path) => {
    const html = await (await fetch(`/${path}`)).text();
    const page = new globalThis.DOMParser().parseFromString(html, 'text/html');
    const values = (name) => Array.from(page.querySelectorAll(`[${name}]`), (element) => element.getAttribute(name));
    return [path, { anchors: values('id'), addresses: [...new Set([...values('href'), ...values('src')])] }];
  };
  // One string leaves the browser much faster than many.
  return JSON.stringify(Object.fromEntries(await Promise.all(paths.map(read))));
}

test('no link, anchor or image within the site is dead', () =>
  visit('/', async (page) => {
    const outlines = JSON.parse(await page.evaluate(outline, pages));
    const links = pages
      .flatMap((from) => outlines[from].addresses.map((address) => [from, new URL(address, `${origin}/${from}`)]))
      .filter(([, url]) => url.origin === origin);
    const isAlive = ({ pathname, hash }) =>
      hash
        ? outlines[fileAt(pathname)]?.anchors.includes(decodeURIComponent(hash.slice(1)))
        : files.has(fileAt(pathname));
    assert.ok(links.length > pages.length);
    assert.deepEqual(
      links.filter(([, url]) => !isAlive(url)).map(([from, url]) => `${from}: ${url.pathname}${url.hash}`),
      [],
    );
  }));
