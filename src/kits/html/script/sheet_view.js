// SPDX-License-Identifier: GPL-3.0-or-later
// The sheets of a kit, side by side. They are SVG; a canvas over them shows what is lit.
'use strict';
/* global FlatView, element, scene, lit, litSides, resized, css, plus, boundsOf, LIT */
/* exported SheetView */

/**
 * @typedef {object} Print  a piece, or a tile of it, on one side of a sheet
 * @property {number} piece
 * @property {number} sheet  from 1
 * @property {boolean} isBack
 * @property {number[]} motion  where the net's x and y axes point in the view, and its origin
 * @property {number[]} window  the lowest and the highest corner of what shows of it
 * @typedef {object} KitData
 * @property {number[]} size  of all the sheets
 * @property {number[]} pieces  of each face
 * @property {string[]} names  of each piece
 * @property {Print[]} prints
 * @property {string[]} joints  how each seam is joined, in words
 * @property {number[]} tabSides  for each seam, the side with the longer tabs
 */

/** @type {(print: Print, point: Vector) => Vector} */
const onSheet = ({motion: m}, [x, y]) => [m[0] * x + m[2] * y + m[4], m[1] * x + m[3] * y + m[5]];
/** @type {(print: Print, point: Vector) => Vector} */
const offSheet = ({motion: m}, [x, y]) =>
  [m[0] * (x - m[4]) + m[1] * (y - m[5]), m[2] * (x - m[4]) + m[3] * (y - m[5])];
/** @type {(print: Print, point: Vector) => Vector} */
const intoWindow = ({window}, point) =>
  point.map((value, i) => Math.min(window[i + 2], Math.max(window[i], value)));

class SheetView extends FlatView {
  /** @param {KitData} data */
  constructor(data) {
    super([[0, -data.size[1]], [data.size[0], 0]]);
    this.data = data;
  }

  /** @param {number} face */
  printsOf(face) {
    return this.data.prints.filter(({piece}) => piece === this.data.pieces[face]);
  }

  /**
   * The stretches in which a side of a seam is printed.
   * @param {Stroke} side
   */
  stretchesOf({from, to, face}) {
    return this.printsOf(face).flatMap((print) => {
      const whole = [from, to].map((end) => onSheet(print, end));
      const ends = whole.map((end) => intoWindow(print, end));
      const across = whole[0][0] === whole[1][0] ? 0 : 1;
      const shows = ends[0][across] === whole[0][across] &&
        ends[0][1 - across] !== ends[1][1 - across];
      return shows ? [{print, ends}] : [];
    });
  }

  /** @param {Vector} pixel */
  pick(pixel) {
    const spot = this.pointAt(pixel);
    for (const print of this.data.prints) {
      if (intoWindow(print, spot).some((value, i) => value !== spot[i])) continue;
      const point = offSheet(print, spot), face = scene.faceAt(point);
      if (this.data.pieces[face] === print.piece) return {point, face, reach: 6 / this.scale()};
    }
    return null;
  }

  /**
   * Brings both sides of a seam into view, on the side of the paper that bears their numbers.
   * @param {Stroke[]} sides
   */
  show(sides) {
    const all = sides.flatMap((side) => this.stretchesOf(side));
    const backs = all.filter(({print}) => print.isBack);
    if (!all.length || !this.canvas.clientWidth) return;
    const [low, high] = boundsOf((backs.length ? backs : all).flatMap(({ends}) => ends));
    // With this many millimetres round them, the builder can tell where they are.
    const [width, height] = plus(high, low, -1).map((size) => size + 90);
    this.centre = plus(low, plus(high, low, -1), 0.5);
    this.zoom *= Math.min(this.canvas.clientWidth / width, this.canvas.clientHeight / height) /
      this.scale();
  }

  draw() {
    const {clientWidth, clientHeight} = this.canvas;
    if (!clientWidth) return;
    const scale = this.scale(), [left, top] = this.pointAt([0, 0]);
    element('sheets').setAttribute(
      'viewBox', [left, -top, clientWidth / scale, clientHeight / scale].join(' '));
    const context = resized(this.canvas, devicePixelRatio);
    context.scale(devicePixelRatio, devicePixelRatio);
    /** @type {(points: Vector[]) => void} */
    const trace = (points) => points.forEach(
      ([x, y], i) => context[i ? 'lineTo' : 'moveTo']((x - left) * scale, (top - y) * scale));
    for (const print of lit.area.size ? this.printsOf([...lit.area][0]) : []) {
      lit.area.forEach(
        (face) => trace(scene.polygons[face].map((p) => intoWindow(print, onSheet(print, p)))));
    }
    context.fillStyle = css([...LIT, 0.6]);
    context.fill();
    for (const [side, color] of litSides()) {
      context.beginPath();
      this.stretchesOf(side).forEach(({ends}) => trace(ends));
      // The wide line is a glow, through which the seam's number can be read.
      for (const [lineWidth, opacity] of [[Math.max(14, 8 * scale), 0.3], [4, 1]]) {
        Object.assign(context, {lineWidth, strokeStyle: css([...color, opacity])}).stroke();
      }
    }
  }
}
