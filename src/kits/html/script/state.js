// SPDX-License-Identifier: GPL-3.0-or-later
// What the two views share.
'use strict';
/* global Scene, CUT, FLAT, plus, dot */
/* exported LIT, ROUTE, FAULT, css, colorOf, litSides, resized, meanWidth, edgesOnDark,
   isWaiting */

/** @type {(id: string) => any} */
const element = (id) => document.getElementById(id);
const scene = new Scene(JSON.parse(element('data').textContent));
const [LIT, SEAM, MATE, ROUTE, FAULT] =
  [[255, 214, 0], [255, 110, 0], [0, 190, 255], [0, 150, 70], [200, 0, 160]];

/** What is pointed at: a flat area, or a side of a seam; and the seam that is being glued. */
const lit = {
  area: new Set(),
  side: -1,
  step: -1
};

/** @type {(color: number[]) => string} */
const css = (color) => `rgb(${color.join()})`;
/** @type {(face: number) => number[]} */
const colorOf = (face) => [16, 8, 0].map((shift) => scene.data.colors[face] >> shift & 255);
/** @type {() => [Stroke, number[]][]} */
const litSides = () =>
  lit.side < 0 ? [] : [[scene.sides[lit.side ^ 1], MATE], [scene.sides[lit.side], SEAM]];

const kit = scene.data.kit;
/** @type {Map<number, number>} */
const firstSeams = new Map();
scene.sides.forEach(({face}, side) => {
  if (kit && !firstSeams.has(kit.pieces[face])) firstSeams.set(kit.pieces[face], side >> 1);
});
/**
 * Whether the builder has not come to the piece of this face yet.
 * @type {(face: number) => boolean}
 */
const isWaiting =
  (face) => !!kit && lit.step >= 0 && (firstSeams.get(kit.pieces[face]) || 0) > lit.step;

/**
 * Gives a canvas `density` pixels for each of the page's.
 * @param {HTMLCanvasElement} canvas
 */
function resized(canvas, density = 1) {
  canvas.width = Math.max(1, canvas.clientWidth * density);
  canvas.height = Math.max(1, canvas.clientHeight * density);
  return /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
}

/** @type {Map<number, number[]>} */
const facesByColor = new Map(scene.data.colors.map((color) => [color, []]));
scene.data.colors.forEach((color, face) => (facesByColor.get(color) || []).push(face));
const edgesByKind = [0, 1, 2, 3, 4].map((kind) => scene.edges.filter((edge) => edge.kind === kind));
const edgesOnDark = scene.edges.filter(
  ({kind, face}) => kind !== FLAT && dot(colorOf(face), [0.3, 0.59, 0.11]) < 100);
/** Of the strips between cuts: lines are drawn finer where they would drown those. */
const meanWidth = 2 * scene.boxes.reduce((sum, [a, b]) => sum + (b[0] - a[0]) * (b[1] - a[1]), 0) /
  edgesByKind[CUT].reduce((sum, {from, to}) => sum + Math.hypot(...plus(to, from, -1)), 0);
