// SPDX-License-Identifier: GPL-3.0-or-later
// The files that the tests give to the page.
import {patchwork, png} from './png.js';

export const [RED, GREEN, YELLOW] = [[200, 40, 40], [40, 170, 60], [250, 220, 30]];

const little = (...numbers) => Buffer.from(new Int32Array(numbers).buffer);

/** A VOX file of a cube of cells. `colorAt` gives 0 for none, 1 for RED or 2 for GREEN. */
export function vox(side, colorAt) {
  const voxels = [];
  for (let i = 0; i < side ** 3; ++i) {
    const cell = [i % side, Math.floor(i / side) % side, Math.floor(i / side ** 2)];
    if (colorAt(...cell)) voxels.push(...cell, Number(colorAt(...cell)));
  }
  const chunk = (name, body) => Buffer.concat([Buffer.from(name), little(body.length, 0), body]);
  const chunks = Buffer.concat([
    chunk('SIZE', little(side, side, side)),
    chunk('XYZI', Buffer.concat([little(voxels.length / 4), Buffer.from(voxels)])),
    chunk('RGBA', Buffer.concat([Buffer.from([...RED, 255, ...GREEN, 255])], 1024)),
  ]);
  return Buffer.concat(
    [Buffer.from('VOX '), little(150), Buffer.from('MAIN'), little(0, chunks.length), chunks]);
}

/** A red cube whose every side is green in the middle ninth. */
export const dottedCube = vox(3, (...cell) => cell.filter((at) => at === 1).length === 2 ? 2 : 1);

/** Columns of seeded heights; 16 a side give about 1,000 squares. */
export function terrain(side, tallest) {
  const height = (x, y) => 1 + Math.imul(x * 73 + y * 151 + x * y, 2654435761) / 2 ** 32 * tallest;
  return vox(side, (x, y, z) => z < Math.max(1, height(x >> 1, y >> 1) + tallest / 2) && 1 + z % 2);
}

const SIDES = [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]];

/** The OBJ statements of a cube, with `sides` of its six sides. */
export function cube({at = [0, 0, 0], sides = 6, mapped = false} = {}) {
  const corners = [0, 1, 2, 3, 4, 5, 6, 7].map((i) => at.map((low, k) => low + (i >> k & 1)));
  const faces = SIDES.slice(0, sides).map(
    (side) => side.map((corner, k) => `${corner - 8}${mapped ? `/${k + 1}` : ''}`));
  return [...corners.map((corner) => `v ${corner.join(' ')}\n`),
    ...faces.map((face) => `f ${face.join(' ')}\n`)].join('');
}

const WHOLE_PICTURE = 'vt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\n';

/** A cube with a picture of 5 by 5 pixels on each side: red, but for one green and two yellow. */
export const texturedCube = {
  'crate.obj': `mtllib crate.mtl\nusemtl a\n${WHOLE_PICTURE}${cube({mapped: true})}`,
  'crate.mtl': 'newmtl a\nKd 1 1 1\nmap_Kd textures/wood.png\n',
  'wood.png': png(5, (x, y) => y === 1 && x === 1 ? GREEN : y === 3 && x % 2 ? YELLOW : RED),
};

/** Cubes, three to a row and a unit apart, that have a PNG of one of `kinds` on each side. */
export function patchworkCubes(kinds) {
  let side = 0;
  const cubes = Array.from({length: Math.ceil(kinds.length / 6)},
    (_, i) => cube({at: [i % 3 * 2, Math.floor(i / 3) * 2, 0], mapped: true}));
  const faces = cubes.join('').replace(/^f /gm, () => `usemtl m${side++ % kinds.length}\nf `);
  return {
    'patches.obj': `mtllib patches.mtl\n${WHOLE_PICTURE}${faces}`,
    'patches.mtl': kinds.map((_, i) => `newmtl m${i}\nmap_Kd ${i}.png\n`).join(''),
    ...Object.fromEntries(kinds.map((kind, i) => [`${i}.png`, patchwork(128, kind)])),
  };
}

/** Two unit squares in a flat OFF file, the second of which begins at `x`. */
export function twoSquares(x) {
  return `OFF\n8 2 0\n0 0 0\n1 0 0\n1 1 0\n0 1 0\n${x} 0 0\n2 0 0\n2 1 0\n${x} 1 0\n` +
    '4 0 1 2 3\n4 4 5 6 7\n';
}
