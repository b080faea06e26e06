// SPDX-License-Identifier: GPL-3.0-or-later
// The geometers' view, and that the page's nets are the command's.
import assert from 'node:assert/strict';
import {readFileSync} from 'node:fs';
import {after, afterEach, before, beforeEach, test} from 'node:test';
import {launch, root, Visitor} from './browser.js';
import {cube, dottedCube, terrain, twoSquares} from './models.js';
import {command} from './outside.js';

/** The models on which the benchmark compares us with Blender. */
const TWELVE = ['mob_penguin', 'alien_engi1a', 'obj_fence4', 'obj_sign7', 'chr_mailman',
  'chr_priest', 'chr_sumo1', 'obj_mailbox', 'alien_eye1a', 'obj_curb2', 'obj_cart2',
  'obj_driveway3'];
const corpus = process.env.EPSILON_UNFOLDING_CORPUS;

let browser, visitor;
before(async () => browser = await launch());
after(() => browser.close());
beforeEach(async () => visitor = await Visitor.arrive(browser));
afterEach(() => visitor.leave());

const example = (name) =>
  ({[name]: readFileSync(`${root}/examples/Epsilon_unfolding/data/${name}`)});

async function assertSameFold(files, options) {
  await visitor.choose(files);
  const {name, bytes} = await visitor.download('fold');
  assert.ok(bytes.equals(command(files, options, name)), `${name} differs: ${options.join(' ')}`);
}

test('a kit’s FOLD file is the command’s', async () => {
  for (const files of [example('duck.off'), example('cup.off'), {'hills.vox': terrain(16, 4)}])
    await assertSameFold(files, ['--kit']);
  await visitor.set({adapt: false});
  await assertSameFold(example('duck.off'),
    ['--size', 'auto', '--paper', 'A4', '--tabs', '--join']);
});

test('so it is for Blender’s twelve models', {skip: !corpus && 'no corpus was given'}, async () => {
  const models = TWELVE.map((name) => ({[`${name}.vox`]: readFileSync(`${corpus}/${name}.vox`)}));
  for (const files of models) await assertSameFold(files, ['--kit']);
  await visitor.click('Study the net');
  for (const method of ['auto', 'spiral']) {
    await visitor.set({method});
    for (const files of models) await assertSameFold(files, ['--method', method, '-o', 'a.html']);
  }
});

test('each method gives the command’s net, and a spiral shows its route and folds', async () => {
  await visitor.click('Study the net');
  const names = {grid: /^Grid net/, winding: /^Winding spiral/, epsilon: /^The paper’s spiral/};
  for (const [method, words] of Object.entries(names)) {
    await visitor.set({method});
    await assertSameFold(example('protrusions_and_dent.off'), ['--method', method, '-o', 'a.html']);
    assert.match(await visitor.text('summary'), words);
  }
  const viewer = await visitor.seeModel();
  await viewer.waitForSelector('#route', {visible: true});
  const folded = await viewer.$eval('#solid', (canvas) => canvas.toDataURL());
  await viewer.click('#fold'); // in its middle
  await viewer.waitForFunction(
    (before) => document.getElementById('solid').toDataURL() !== before, {}, folded);

  await visitor.choose(example('ring.off'));
  assert.match(await visitor.text('messages'), /does not unfold this model.*genus/);
});

test('a dropped net is checked, alone or against the model', async () => {
  await visitor.choose({'upright.obj': cube()});
  await visitor.set({front: '+z'});
  await visitor.click('Study the net');
  await visitor.drop({'dots.fold': command({'dots.vox': dottedCube}, [], 'dots.fold')});
  assert.deepEqual(await visitor.texts('#front :checked'), ['Auto']); // z is up in that net
  assert.match(await visitor.text('summary'), /^A valid net: 1 piece/);
  await visitor.set({up: 'x'});
  assert.deepEqual(await visitor.texts('#front :disabled'), ['+x', '-x']);
  await visitor.set({against: true});
  assert.equal(await visitor.text('summary'), 'Not a valid net.');
  await visitor.choose({'cube.obj': cube()});
  await visitor.drop({'cube.fold': command({'cube.obj': cube()}, [], 'cube.fold')});
  assert.match(await visitor.text('messages'), /^Passed: .*covers the model/);
});

test('an overlap of ten to the minus thirty is found, unless it is forgiven', async () => {
  await visitor.click('Study the net');
  await visitor.choose({'touching.off': twoSquares('1')}, '#net-file');
  assert.match(await visitor.text('summary'), /^A valid net/);
  await visitor.choose({'sliver.off': twoSquares(`0.${'9'.repeat(30)}`)}, '#net-file');
  assert.equal(await visitor.text('summary'), 'Not a valid net.');
  assert.match(await visitor.text('messages'), /overlap/);
  await visitor.set({tolerance: 1e-20});
  assert.match(await visitor.text('summary'), /^A valid net/);
});
