// SPDX-License-Identifier: GPL-3.0-or-later
// The net, which can be moved and magnified.
'use strict';
/* global edgesOnDark, element, scene, lit, colorOf, litSides, resized, edgesByKind, meanWidth,
   plus, CUT, MOUNTAIN, VALLEY, LIT, ROUTE, UNKNOWN, FAULT, css, facesByColor, inGroups, paints,
   paintCanvas */
/* exported FlatView */

class FlatView {
  /** @param {Vector[]} bounds */
  constructor(bounds) {
    this.canvas = element('net');
    this.bounds = bounds;
    const [low, high] = bounds;
    this.centre = plus(low, plus(high, low, -1), 0.5);
    this.zoom = 1;
  }

  /** Pixels per millimetre. */
  scale() {
    const [width, height] = plus(this.bounds[1], this.bounds[0], -1);
    return 0.92 * this.zoom *
      Math.min(this.canvas.clientWidth / width, this.canvas.clientHeight / height);
  }

  /**
   * From pixels to the net.
   * @param {Vector} pixel
   */
  pointAt([x, y]) {
    const offset = [x - this.canvas.clientWidth / 2, this.canvas.clientHeight / 2 - y];
    return plus(this.centre, offset, 1 / this.scale());
  }

  /**
   * @param {Vector} pixel
   * @returns {{point: Vector, face: number, reach: number} | null}
   */
  pick(pixel) {
    const point = this.pointAt(pixel);
    return {point, face: scene.faceAt(point), reach: 6 / this.scale()};
  }

  /** @param {number} dx @param {number} dy */
  drag(dx, dy) {
    this.centre = plus(this.centre, [-dx, dy], 1 / this.scale());
  }

  /** @param {number} factor @param {Vector} pixel */
  magnify(factor, pixel) {
    const before = this.pointAt(pixel);
    this.zoom = Math.max(0.5, this.zoom * factor);
    this.centre = plus(this.centre, plus(before, this.pointAt(pixel), -1), 1);
  }

  draw() {
    if (!this.canvas.clientWidth) return;
    const context = resized(this.canvas, devicePixelRatio);
    context.scale(devicePixelRatio, devicePixelRatio);
    const scale = this.scale(), [left, top] = this.pointAt([0, 0]);
    /** @type {(paths: Vector[][]) => void} */
    const trace = (paths) => {
      context.beginPath();
      for (const path of paths) {
        path.forEach(
          ([x, y], i) => context[i ? 'lineTo' : 'moveTo']((x - left) * scale, (top - y) * scale));
      }
    };
    /** @type {(faces: number[], color: string) => void} */
    const fill = (faces, color) => {
      trace(faces.map((face) => scene.polygons[face]));
      context.fillStyle = color;
      context.fill();
    };
    /** @type {(strokes: Stroke[], color: string, width: number, dashes?: number[]) => void} */
    const stroke = (strokes, color, width, dashes = []) => {
      trace(strokes.map(({from, to}) => [from, to]));
      Object.assign(context, {strokeStyle: color, lineWidth: width}).setLineDash(dashes);
      context.stroke();
    };
    facesByColor.forEach((faces) => fill(faces, css(colorOf(faces[0]))));
    paints.forEach((paint) => paintCanvas(context, paint, ([x, y]) =>
      [(x - left) * scale, (top - y) * scale]));
    scene.data.faultFaces.forEach((face) => fill([face], css([...FAULT, 0.4])));
    fill([...lit.area], css([...LIT, 0.8]));
    const fine = Math.min(1, Math.max(0.25, scale * meanWidth / 6));
    stroke(edgesOnDark, '#ddd', 2.4 * fine);
    stroke(edgesByKind[UNKNOWN], '#888', fine);
    stroke(edgesByKind[VALLEY], '#003ce6', fine, fine < 1 ? [] : [4, 3]);
    stroke(edgesByKind[MOUNTAIN], '#dc0000', fine, fine < 1 ? [] : [9, 3, 2, 3]);
    stroke(edgesByKind[CUT], '#000', 1.2 * fine);
    if (element('route').checked) stroke(scene.route, css(ROUTE), 1.5 * fine);
    litSides().forEach(([side]) => stroke([side], '#000', 11));
    litSides().forEach(([side]) => stroke([side], '#fff', 8));
    litSides().forEach(([side, color]) => stroke([side], css(color), 5));
    for (const [x, y] of inGroups(scene.data.faultPoints, 2)) {
      stroke([], css(FAULT), 3);
      context.arc((x - left) * scale, (top - y) * scale, 18, 0, 2 * Math.PI);
      context.stroke();
    }
  }
}
