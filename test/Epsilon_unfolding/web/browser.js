// SPDX-License-Identifier: GPL-3.0-or-later
// The page in a headless browser that has no network, worked as a visitor would work it.
// EPSILON_UNFOLDING_BROWSER is `chromium`, the default, or `firefox`.
import assert from 'node:assert/strict';
import {execFileSync} from 'node:child_process';
import {mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import {tmpdir} from 'node:os';
import {join, resolve} from 'node:path';
import {setTimeout} from 'node:timers/promises';
import {pathToFileURL} from 'node:url';

export const root = resolve(import.meta.dirname, '../../..');
export const packages = createRequire(`${root}/demo/Epsilon_unfolding/`);

const PATIENCE = 120_000;

/** Neither may look up a name, so that the browser's own services stay off the network too. */
const BROWSERS = {
  chromium: {
    program: 'chromium',
    args: ['--no-sandbox', '--disable-gpu', '--accept-lang=en-GB', '--no-proxy-server',
      '--host-resolver-rules=MAP * ~NOTFOUND'],
  },
  firefox: {
    program: 'firefox-esr',
    browser: 'firefox',
    extraPrefsFirefox: {
      'intl.accept_languages': 'en-GB',
      'network.proxy.type': 0,
      'network.dns.disabled': true,
      'pdfjs.disabled': true, // or a downloaded PDF opens in a tab, and hides the page
    },
  },
};

export function launch() {
  const name = process.env.EPSILON_UNFOLDING_BROWSER ?? 'chromium';
  const {program, ...options} = BROWSERS[name];
  const executablePath = process.env[name.toUpperCase()] ??
    execFileSync('sh', ['-c', `command -v ${program}`]).toString().trim();
  return packages('puppeteer-core').launch({
    ...options, executablePath, timeout: PATIENCE, defaultViewport: {width: 1280, height: 800}});
}

export class Visitor {
  /** Scripts' errors, and whatever the page tried to fetch. */
  mishaps = [];
  folder = mkdtempSync(join(tmpdir(), 'visitor-'));
  downloads = mkdtempSync(join(this.folder, 'downloads-'));

  static async arrive(browser) {
    const visitor = new Visitor();
    const context = await browser.createBrowserContext(
      {downloadBehavior: {policy: 'allow', downloadPath: visitor.downloads}});
    const page = visitor.page = await context.newPage();
    const address = pathToFileURL(`${root}/build-web/epsilon-unfold.html`).href;
    page.setDefaultTimeout(PATIENCE);
    page.on('pageerror', (error) => visitor.mishaps.push(error.message));
    page.on('console', (line) => line.type() === 'error' && visitor.mishaps.push(line.text()));
    page.on('request', (request) => {
      if (request.url() !== address && !/^(blob|data):/.test(request.url()))
        visitor.mishaps.push(request.url());
    });
    await page.goto(address);
    await visitor.wait();
    return visitor;
  }

  async leave() {
    await this.page.browserContext().close();
    rmSync(this.folder, {recursive: true});
    assert.deepEqual(this.mishaps, []);
  }

  wait() {
    return this.page.waitForSelector('#result[aria-busy=false]');
  }

  /** `files` maps names to contents. */
  async begin(files, input = '#model-files') {
    const folder = mkdtempSync(join(this.folder, 'chosen-'));
    for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
    await (await this.page.$(input))
      .uploadFile(...Object.keys(files).map((name) => join(folder, name)));
  }

  async choose(files, input) {
    await this.begin(files, input);
    await this.wait();
  }

  async drop(files) {
    await this.page.evaluate((entries) => {
      const dataTransfer = new DataTransfer();
      for (const [name, bytes] of entries)
        dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
      document.body.dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true}));
    }, Object.entries(files).map(([name, content]) => [name, [...Buffer.from(content)]]));
    await this.wait();
  }

  /** `values` maps the names of the form's fields to their new values. */
  async set(values) {
    for (const [name, value] of Object.entries(values)) {
      const field = await this.page.waitForSelector(`[name=${name}]`, {visible: true});
      if (typeof value === 'string') {
        assert.deepEqual(await field.select(value), [value]);
      } else if (typeof value === 'number') {
        await field.evaluate((input) => input.select());
        await field.type(String(value));
        await field.press('Enter');
      } else if (await field.evaluate((box) => box.checked) !== value) {
        await field.click();
      }
      await this.wait();
    }
  }

  /** Clicks on the button or label whose words begin so. */
  async click(words) {
    const path = `//*[self::button or self::label][starts-with(normalize-space(), '${words}')]`;
    await (await this.page.waitForSelector(`xpath/${path}`, {visible: true})).click();
    await this.wait();
  }

  /** Waits until the model's picture has been drawn as large as it is shown; gives its frame. */
  async seeModel() {
    const frame = await (await this.page.$('#model')).contentFrame();
    await frame.waitForFunction(() => document.getElementById('solid')?.width > 200);
    return frame;
  }

  text(id) {
    return this.page.$eval(`#${id}`, (element) => element.textContent);
  }

  texts(selector) {
    return this.page.$$eval(selector, (all) => all.map((element) => element.textContent));
  }

  async download(format) {
    await this.page.click(`#downloads [value=${format}]`);
    return this.takeDownload();
  }

  /** Browsers write under a passing name, and may hold the true one with an empty file. */
  async takeDownload() {
    for (const start = Date.now(); Date.now() - start < PATIENCE; await setTimeout(20)) {
      const name = readdirSync(this.downloads).find((one) => !/^\.|\.(part|crdownload)$/.test(one));
      const path = name && join(this.downloads, name);
      if (!path || !statSync(path, {throwIfNoEntry: false})?.size) continue;
      const bytes = readFileSync(path);
      rmSync(path);
      return {name, bytes};
    }
    assert.fail(`nothing was downloaded: ${await this.text('messages')}`);
  }
}
