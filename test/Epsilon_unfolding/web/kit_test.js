// SPDX-License-Identifier: GPL-3.0-or-later
// The makers' view.
import assert from 'node:assert/strict';
import {after, afterEach, before, beforeEach, test} from 'node:test';
import {launch, packages, Visitor} from './browser.js';
import {
  cube, dottedCube, GREEN, patchworkCubes, RED, terrain, texturedCube, vox, YELLOW,
} from './models.js';
import {areaOf, command, differenceBetween, pageSize, textOfPages} from './outside.js';
import {PNG_KINDS} from './png.js';

const {unzipSync, zipSync} = packages('fflate');
let browser, visitor;
before(async () => browser = await launch());
after(() => browser.close());
beforeEach(async () => visitor = await Visitor.arrive(browser));
afterEach(() => visitor.leave());

/** The side of the square that `color` would make on the sheets, were it shared among `count`. */
function sideOf(color, count, pdf) {
  const areas = textOfPages(pdf).slice(1).map((_, sheet) => areaOf(color, pdf, sheet + 2));
  return Math.sqrt(areas.reduce((a, b) => a + b) / count);
}

function assertMillimetres(measured, expected) {
  assert.ok(Math.abs(measured - expected) < 0.25, `${measured} mm, not ${expected}`);
}

test('opens on a sample, with its figures, its model and its sheets', async () => {
  const [, sheets] = /^\d+ pieces? on (\d+) sheets?, \d+ seams/.exec(await visitor.text('summary'));
  assert.equal((await visitor.texts('#sheets img')).length, Number(sheets) + 1);
  await visitor.seeModel();
  await visitor.page.$eval('#sheets img', (image) => image.decode());
});

test('each page is captioned as its own foot names it', async () => {
  await visitor.choose({'dust.vox': vox(7, (...cell) => cell.every((at) => at % 2 === 0))});
  await visitor.set({size: 140});
  const feet = textOfPages((await visitor.download('pdf')).bytes).slice(1)
    .map((page) => /(guide|sheet) \d+(?= of)/.exec(page)[0]);
  const captions = (await visitor.texts('#sheets li')).map((caption) => caption.toLowerCase());
  assert.deepEqual(captions, ['cover', ...feet]);
  assert.ok(captions.includes('guide 2') && captions.includes('sheet 2'), String(captions));
});

test('a VOX model gives a PDF that is true to size on any paper', async () => {
  await visitor.drop({'dots.vox': dottedCube});
  for (const [size, paper, sides] of [[60, 'A4', [210, 297]], [135, 'Letter', [215.9, 279.4]]]) {
    await visitor.set({size, paper});
    assert.match(await visitor.text('summary'), new RegExp(`${size} × ${size} × ${size} mm`));
    const {name, bytes} = await visitor.download('pdf');
    assert.equal(name, 'dots.pdf');
    assert.deepEqual(pageSize(bytes), sides);
    assertMillimetres(sideOf(GREEN, 6, bytes), size / 3);
  }
});

test('a texture reaches the PDF crisp and true to size', async () => {
  await visitor.choose(texturedCube);
  await visitor.set({size: 50});
  const {bytes} = await visitor.download('pdf');
  assertMillimetres(sideOf(GREEN, 6, bytes), 10);
  assertMillimetres(sideOf(YELLOW, 12, bytes), 10);
});

test('every kind of PNG looks in the PDF as it does in the command’s', async () => {
  // At this size the pictures are neither magnified nor reduced, so that their files could serve.
  const files = patchworkCubes(PNG_KINDS);
  const expected = command(files, ['--size', '100', '--paper', 'A4', '--tabs'], 'patches.pdf');
  await visitor.choose(files);
  await visitor.set({size: 100});
  const {bytes} = await visitor.download('pdf'), pages = textOfPages(bytes);
  assert.equal(pages.length, textOfPages(expected).length);
  const sheets = pages.flatMap((words, i) => /sheet \d+ of/.test(words) ? [i + 1] : []);
  assert.ok(sheets.length > 0);
  for (const page of sheets) {
    const difference = differenceBetween(bytes, expected, page);
    assert.ok(difference < 40, `page ${page} differs by ${difference}`);
  }
});

test('a texture may come late, or in a ZIP with its model', async () => {
  const {'crate.obj': model, ...companions} = texturedCube;
  const expected = command(texturedCube, ['--kit'], 'a.fold');
  await visitor.choose({'crate.obj': model});
  assert.match(await visitor.text('messages'), /crate\.mtl.*drop that one too/);
  await visitor.drop(companions);
  assert.ok((await visitor.download('fold')).bytes.equals(expected));

  const entries = Object.entries(texturedCube).map(([name, content]) =>
    [name.endsWith('png') ? `crate/textures/${name}` : `crate/${name}`, Buffer.from(content)]);
  await visitor.choose({'crate.zip': zipSync(Object.fromEntries(entries))});
  assert.ok((await visitor.download('fold')).bytes.equals(expected));
});

test('each sheet of a two-sided PDF has its colours in front and its marks behind', async () => {
  await visitor.choose({'dots.vox': dottedCube});
  await visitor.set({size: 120, marks: 'back'});
  const sheets = Number(/on (\d+) sheets/.exec(await visitor.text('summary'))[1]);
  const {bytes} = await visitor.download('pdf'), pages = textOfPages(bytes);
  assert.equal(pages.length, 2 + 2 * sheets);
  for (let sheet = 1; sheet <= sheets; ++sheet) {
    assert.ok(areaOf(RED, bytes, 2 * sheet + 1) > 10_000);
    assert.ok(areaOf(RED, bytes, 2 * sheet + 2) < 1000);
    assert.match(pages[2 * sheet + 1], new RegExp(`sheet ${sheet}\\b`, 'i'));
  }
});

test('SVG and DXF files are the command’s', async () => {
  const files = {'dots.vox': dottedCube};
  await visitor.choose(files);
  await visitor.set({size: 120, tabs: false});
  for (const format of ['svg', 'dxf']) {
    const sheets = unzipSync((await visitor.download(format)).bytes), name = `dots.${format}`;
    assert.ok(command(files, ['--size', '120', '--paper', 'A4'], name).equals(sheets[name]));
    assert.ok(`dots-2.${format}` in sheets);
  }
});

test('a broken file, or one of another format, is named, and the page goes on', async () => {
  await visitor.choose({'cut.vox': dottedCube.subarray(0, 70)});
  assert.match(await visitor.text('messages'), /cannot be read.*cut\.vox/);
  assert.deepEqual(await visitor.texts('#sheets img, #downloads :enabled'), []);
  assert.equal(await visitor.page.$eval('#size', (input) => input.value), '');
  await visitor.choose({'part.3mf': zipSync({'3D/3dmodel.model': Buffer.from('<model/>')})});
  assert.match(await visitor.text('messages'), /only the epsilon-unfold command reads 3MF/);
  await visitor.choose({'scene.blend': 'BLENDER-v304'});
  assert.match(await visitor.text('messages'), /export/i);
  await visitor.choose({'dots.vox': dottedCube});
  assert.match(await visitor.text('summary'), /seams to glue/);
});

test('at first a model is repaired and simplified as by --kit, and a line says so', async () => {
  const ledge = {'ledge.obj': cube() + cube({at: [1, 0.002, 0]})};
  await visitor.choose(ledge);
  assert.match(await visitor.text('messages'), /simplif/i);
  assert.ok((await visitor.download('fold')).bytes.equals(command(ledge, ['--kit'], 'a.fold')));
  await visitor.set({size: 70, paper: 'A5'});
  const expected = command(ledge, ['--kit', '--size', '70', '--paper', 'A5'], 'a.fold');
  assert.ok((await visitor.download('fold')).bytes.equals(expected));
  await visitor.set({adapt: false});
  assert.match(await visitor.text('messages'), /too fine to cut/);
  await visitor.click('Simplify the model');
  assert.ok((await visitor.download('fold')).bytes.equals(expected));
});

test('a control that is set wins over what a kit would choose', async () => {
  await visitor.choose({'tray.obj': cube({sides: 5})});
  await visitor.set({size: 40});
  assert.match(await visitor.text('summary'), /7 seams.*\n.*40 × 40 × 40/);
  await visitor.set({holes: 'keep'});
  assert.match(await visitor.text('summary'), /4 seams/);
  await visitor.set({holes: 'refuse'});
  assert.match(await visitor.text('messages'), /^The model is not closed.*hole/);
  await visitor.click('Fill the holes');
  assert.match(await visitor.text('summary'), /7 seams/);

  await visitor.choose({'pair.vox': vox(2, (x, y, z) => x === y && z === 0)});
  await visitor.set({size: 40});
  assert.match(await visitor.text('summary'), /^1 piece/);
  await visitor.set({join: false});
  assert.match(await visitor.text('summary'), /^2 pieces/);
  await visitor.click('Join the parts');
  assert.match(await visitor.text('summary'), /^1 piece/);
});

test('without joining, size and detail are chosen for the parts as they are', async () => {
  // They touch along an edge, and the cell that joins them leaves a ledge of 0.01.
  const pair = {'pair.obj': cube() + cube({at: [1, 1, 0]}).replace(/^(v . 2) /gm, '$1.01 ')};
  await visitor.choose(pair);
  assert.match(await visitor.text('messages'), /Simplified/);
  await visitor.set({join: false});
  assert.doesNotMatch(await visitor.text('messages'), /Simplified/);
  const expected = command(pair, ['--size', '100', '--paper', 'A4', '--tabs'], 'a.fold');
  assert.ok((await visitor.download('fold')).bytes.equals(expected));
});

test('the front can be chosen, among the sides that are level', async () => {
  const files = {'step.vox': vox(2, (x, y, z) => x === 0 || z === 0)};
  const cover = async () => unzipSync((await visitor.download('svg')).bytes)['step-cover.svg'];
  await visitor.choose(files);
  assert.deepEqual(await visitor.texts('#front :disabled'), ['+z', '-z']);
  const usual = await cover();
  await visitor.set({front: '+y'});
  assert.notEqual(Buffer.compare(await cover(), usual), 0);
  const expected = command(files, ['--kit', '--front', '+y'], 'a.fold');
  assert.ok((await visitor.download('fold')).bytes.equals(expected));
  await visitor.set({up: 'y'});
  assert.deepEqual(await visitor.texts('#front :disabled'), ['+y', '-y']);
  assert.match(await visitor.text('summary'), /seams to glue/);
  await visitor.set({front: '-x', up: 'z'});
  assert.deepEqual(await visitor.texts('#front :checked'), ['-x']);
});

test('routine repairs are folded away, under missing colours and changes of shape', async () => {
  const boxes = `${cube()}${cube({at: [1, 0.002, 0]})}v 9 9 9\n`;
  await visitor.choose({'ledge.obj': `mtllib lost.mtl\nusemtl a\n${boxes}`});
  assert.match((await visitor.texts('#messages .warning')).join(), /lost\.mtl/);
  assert.match((await visitor.texts('#messages .note > span')).join(), /^Simplified/);
  assert.match((await visitor.texts('#messages details p')).join(), /unused vertex.*uniting/);
});

test('a wide snap, and parts that stay apart, are not folded away', async () => {
  const bent = cube().replace('v 1 1 1', 'v 1 1 1.04');
  await visitor.choose({'bent.obj': `${bent}${cube({at: [3, 0, 0]})}v 9 9 9\n`});
  const lines = (await visitor.texts('#messages .note > span')).join();
  assert.match(lines, /Snapped.*largest move was 0\.04.*2 solids do not touch/);
});

test('a download says once what its format cannot hold', async () => {
  const {'crate.obj': crate, ...companions} = texturedCube;
  await visitor.drop({'🐷.obj': crate, ...companions});
  for (const format of ['dxf', 'dxf', 'svg']) await visitor.download(format);
  const [title, paint, ...rest] = await visitor.texts('#messages .warning');
  assert.match(title, /^DXF cannot hold these characters.*🐷; rename the model’s file/);
  assert.match(paint, /^DXF cannot hold the model's paint/);
  assert.deepEqual(rest, []);
});

test('a size that is too small, or is none, gives way to Auto', async () => {
  await visitor.choose({'hills.vox': terrain(8, 4)});
  await visitor.set({size: 10});
  assert.match((await visitor.texts('#messages .warning')).join(), /no kit that is easy to build/);
  await visitor.click('Choose a size for me');
  assert.deepEqual(await visitor.texts('#messages .warning'), []);
  await visitor.set({size: 0});
  await visitor.choose({'cube.obj': cube()});
  assert.equal(await visitor.text('name'), 'cube.obj');
});

test('names that look like advice stay whole, and make no button', async () => {
  const name = 'my cut; --holes fill; --kit it', wedge = cube().replace('v 1 1 1', 'v 1 1 5');
  await visitor.set({adapt: false});
  await visitor.choose({[`${name}.vox`]: dottedCube.subarray(0, 70)});
  assert.ok((await visitor.text('messages')).includes(`${name}.vox: `));
  assert.deepEqual(await visitor.texts('#messages button'), []);
  await visitor.choose({'pair.obj': `o a\n${cube({at: [3, 0, 0]})}o ${name}\n${wedge}`});
  assert.ok((await visitor.text('messages')).includes(`'${name}' at`));
  assert.deepEqual(await visitor.texts('#messages button'), ['Try to repair it for a kit']);
});

test('parts that only a thin cell would join are joined and simplified at once', async () => {
  await visitor.choose({'pair.obj': cube() + cube({at: [1, 1, 0.01]})});
  await visitor.set({adapt: false, join: false, size: 60});
  await visitor.click('Join the parts and simplify the model');
  assert.doesNotMatch(await visitor.text('messages'), /separate solids|too fine/);
});

test('advice is a button', async () => {
  await visitor.set({adapt: false});
  await visitor.choose({'tray.obj': cube({sides: 5})});
  await visitor.click('Fill the holes');
  assert.match(await visitor.text('summary'), /7 seams/);

  await visitor.choose({'bent.obj': cube().replace('v 1 1 1', 'v 1 1 1.01')});
  await visitor.click('Snap within 0');
  assert.match(await visitor.text('summary'), /^1 piece/);

  await visitor.choose({'both.obj': cube({sides: 5}).replace('v 1 1 1', 'v 1 1 1.01')});
  const [both] = await visitor.texts('#messages button');
  assert.match(both, /^Snap within [\d.]+ and fill the holes$/);
  await visitor.click(both);
  assert.match(await visitor.text('summary'), /7 seams/);

  await visitor.set({size: 50_000});
  assert.match(await visitor.text('messages'), /^The drawing needs at least \d+ sheets/);
  await visitor.click('Choose a size for me');
  assert.match(await visitor.text('summary'), /7 seams/);

  await visitor.click('Study the net');
  await visitor.choose({'bent.obj': cube().replace('v 1 1 1', 'v 1 1 1.01')});
  await visitor.click('Try to repair it for a kit');
  assert.match(await visitor.text('summary'), /seams to glue/);
  assert.ok(await visitor.page.$eval('[name=snap]', (snap) => snap.placeholder >= 0.01));
});

test('a slanted object is named, and can be left out', async () => {
  const wedge = cube({at: [3, 0, 0]}).replace('v 4 1 1', 'v 4 1 5').replace('v 4 0 1', 'v 4 0 5');
  await visitor.set({adapt: false});
  await visitor.choose({'pair.obj': `o block\n${cube()}o wedge\n${wedge}`});
  assert.match(await visitor.text('messages'), /'wedge'.*leave out that object/);
  await visitor.click('wedge');
  assert.match(await visitor.text('summary'), /^1 piece/);
});

test('objects can be left out, and their names and the file’s stay text', async () => {
  const markup = '<img src=x onerror=alert(1)>', name = `${markup}&amp;.obj`;
  await visitor.set({adapt: false});
  await visitor.choose({[name]: `o ${markup}\n${cube()}o b\n${cube({at: [3, 0, 0]})}`});
  assert.equal(await visitor.text('name'), name);
  assert.match(await visitor.text('summary'), /^2 pieces/);
  await visitor.click(markup);
  assert.match(await visitor.text('summary'), /^1 piece/);
  assert.ok(textOfPages((await visitor.download('pdf')).bytes)[0].includes(`${markup}&amp;`));
});

test('long work can be cancelled, too large a model is refused, and the page goes on', async () => {
  await visitor.set({adapt: false});
  await visitor.begin({'hills.vox': terrain(120, 40)});
  await visitor.click('Cancel');
  assert.match(await visitor.text('messages'), /^Cancelled/);
  await visitor.begin({'dust.vox': vox(45, (x, y, z) => (x + y + z) % 2)});
  await visitor.set({join: false});
  assert.match(await visitor.text('messages'), /too large for the page.*the limit is 250000/);
  await visitor.choose({'dots.vox': dottedCube});
  assert.match(await visitor.text('summary'), /seams to glue/);
});

test('it fits a phone, and the keyboard reaches the download', async () => {
  const {page} = visitor;
  await page.setViewport({width: 360, height: 740});
  assert.equal(await page.$eval('html', (all) => all.scrollWidth - all.clientWidth), 0);
  const isThere = () => page.evaluate(() => document.activeElement.value === 'pdf');
  for (let presses = 0; presses < 20 && !await isThere(); ++presses)
    await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  assert.equal((await visitor.takeDownload()).name, 'duck.pdf');
});
