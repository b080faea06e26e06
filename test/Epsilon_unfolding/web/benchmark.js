// SPDX-License-Identifier: GPL-3.0-or-later
// Times the page from choosing a model until its kit's first pages are drawn, each time in a
// browser that has just opened it. Usage: node benchmark.js [MODEL]...
import {readFileSync} from 'node:fs';
import {basename} from 'node:path';
import {launch, Visitor} from './browser.js';
import {terrain} from './models.js';

const RUNS = 5;

/** Runs in the page. */
function watchNextKit() {
  window.milliseconds = new Promise((resolve) => {
    let start;
    addEventListener('change', () => start = performance.now(), {capture: true});
    new MutationObserver(async () => {
      const images = [...document.querySelectorAll('#sheets img[loading=eager]')];
      await Promise.all(images.map((image) => image.decode()));
      resolve(performance.now() - start);
    }).observe(document.getElementById('summary'), {childList: true});
  });
}

async function timeOnce(files) {
  const browser = await launch(), visitor = await Visitor.arrive(browser);
  const opening = await visitor.page.evaluate(() => performance.now());
  await visitor.page.evaluate(watchNextKit);
  await visitor.choose(files);
  const kit = await visitor.page.evaluate(() => window.milliseconds);
  const summary = await visitor.text('summary') || await visitor.text('messages');
  await visitor.leave();
  await browser.close();
  return {opening, kit, summary};
}

const paths = process.argv.slice(2);
const models = paths.length === 0 ? [['terrain.vox', terrain(16, 4)]] :
  paths.map((path) => [basename(path), readFileSync(path)]);
for (const [name, content] of models) {
  const runs = [];
  while (runs.length < RUNS) runs.push(await timeOnce({[name]: content}));
  const median = (key) => Math.round(runs.map((run) => run[key]).sort((a, b) => a - b)[RUNS >> 1]);
  console.log(`${name}: kit in ${median('kit')} ms; page open in ${median('opening')} ms; ` +
    `medians of ${RUNS}. ${runs[0].summary}`);
}
