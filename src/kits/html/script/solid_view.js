// SPDX-License-Identifier: GPL-3.0-or-later
// The model, at any stage of folding.
'use strict';
/* global element, scene, lit, colorOf, litSides, resized, edgesByKind, meanWidth, plus,
   CUT, MOUNTAIN, VALLEY, LIT, ROUTE, Raster, dot, cross, place, boundsOf, unit, paints,
   paintRaster, isWaiting */
/* exported SolidView */

class SolidView {
  constructor() {
    this.canvas = element('solid');
    this.yaw = 0.6;
    this.pitch = 0.45;
    this.zoom = 1;
    this.stage = NaN;
    /** @type {Pose[]} */
    this.poses = [];
    /**
     * The poses in pixels of the raster, with z towards the eye.
     * @type {Pose[]}
     */
    this.screen = [];
    this.sphere = {centre: [0, 0, 0], radius: 1};
    this.raster = new Raster(1, 1);
    this.density = 2;
  }

  /** @param {number} face */
  corners(face) {
    const [low, high] = scene.boxes[face];
    return [low, [high[0], low[1]], high, [low[0], high[1]]];
  }

  /** @param {number} stage */
  foldTo(stage) {
    this.stage = stage;
    this.poses = scene.poses(stage);
    const points =
      this.poses.flatMap((pose, face) => this.corners(face).map((p) => place(pose, p)));
    const [low, high] = boundsOf(points), diagonal = plus(high, low, -1);
    this.sphere = {centre: plus(low, diagonal, 0.5), radius: Math.hypot(...diagonal) / 2};
  }

  /** @param {Vector} pixel */
  pick(pixel) {
    const [x, y] = pixel.map((value) => Math.round(value * this.density));
    const face = this.raster.faces[y * this.raster.image.width + x];
    if (!(face >= 0)) return null;
    const [u, v, , origin] = this.screen[face], [dx, dy] = plus([x, y], origin, -1);
    const area = u[0] * v[1] - u[1] * v[0];
    const point = [(dx * v[1] - dy * v[0]) / area, (u[0] * dy - u[1] * dx) / area];
    return {point, face, reach: 6 * this.density / Math.hypot(...u)};
  }

  /** @param {number} dx @param {number} dy */
  drag(dx, dy) {
    this.yaw -= dx / 120;
    this.pitch = Math.min(Math.PI / 2, Math.max(-Math.PI / 2, this.pitch + dy / 120));
  }

  /**
   * Turns the model so that both faces of a seam look this way.
   * @param {Stroke[]} sides
   */
  show([first, second]) {
    const [a, b] = [first, second].map(({face}) => this.poses[face]);
    const along = unit(plus(place(a, first.to), place(a, first.from), -1));
    const eye = unit(plus(plus(a[2], b[2], 0.7), along, along[2] < 0 ? -0.5 : 0.5));
    this.yaw = Math.atan2(eye[0], -eye[1]);
    this.pitch = Math.asin(eye[2]);
  }

  /** @param {number} factor */
  magnify(factor) {
    this.zoom = Math.min(40, Math.max(0.5, this.zoom * factor));
  }

  /**
   * Fills `screen`, and gives the pixels per millimetre.
   * @param {number} width @param {number} height
   */
  project(width, height) {
    const scale = this.zoom * 0.48 * Math.min(width, height) / this.sphere.radius;
    const right = [Math.cos(this.yaw), Math.sin(this.yaw), 0];
    const eye = plus([0, 0, Math.sin(this.pitch)], [right[1], -right[0], 0], Math.cos(this.pitch));
    const down = cross(right, eye);
    /** @type {(vector: Vector) => Vector} */
    const turn =
      (vector) => [scale * dot(right, vector), scale * dot(down, vector), scale * dot(eye, vector)];
    this.screen = this.poses.map(
      ([x, y, z, origin]) => [turn(x), turn(y), turn(z),
        plus(turn(plus(origin, this.sphere.centre, -1)), [width / 2, height / 2, 0], 1)]);
    return scale;
  }

  /** @param {Raster} raster @param {number} scale */
  drawFaces(raster, scale) {
    const shades = this.screen.map(
      (pose) => 0.62 + 0.38 * Math.abs(dot(pose[2], [-0.3, -0.6, 0.74])) / scale);
    /** @type {(face: number) => number[] | null} */
    const coverOf = (face) => lit.area.has(face) ? LIT :
      this.screen[face][2][2] <= 0 || isWaiting(face) ? [215, 215, 210] : null;
    this.screen.forEach((pose, face) => raster.fill(this.corners(face).map((p) => place(pose, p)),
      (coverOf(face) || colorOf(face)).map((c) => (c + 16) * shades[face]), face));
    for (const paint of paints.filter(({face}) => !coverOf(face))) {
      paintRaster(raster, paint, this.screen[paint.face], shades[paint.face]);
    }
  }

  draw() {
    const stage = element('fold').value / 100;
    if (stage !== this.stage) this.foldTo(stage);
    // Two samples a pixel smooth the edges, where the window is small enough to afford them.
    this.density = this.canvas.clientWidth * this.canvas.clientHeight < 1e6 ? 2 : 1;
    const context = resized(this.canvas, this.density), {width, height} = this.canvas;
    const scale = this.project(width, height), raster = this.raster = new Raster(width, height);
    this.drawFaces(raster, scale);
    /** @type {(stroke: Stroke, color: number[], thickness: number, slack: number) => void} */
    const line = ({from, to, face}, color, thickness, slack) => raster.line(
      place(this.screen[face], from), place(this.screen[face], to), color, thickness, slack);
    const bold = scale * meanWidth > 12 ? this.density : 1;
    [MOUNTAIN, VALLEY].forEach(
      (kind) => edgesByKind[kind].forEach((edge) => line(edge, [110, 110, 110], 1, 3)));
    if (scale * meanWidth > 3) edgesByKind[CUT].forEach((edge) => line(edge, [0, 0, 0], bold, 4));
    if (element('route').checked) scene.route.forEach((stroke) => line(stroke, ROUTE, bold + 1, 5));
    // A seam shows through the model, so that it can be found when it is at the back.
    litSides().forEach(([side]) => line(side, [255, 255, 255], 8 * this.density, 20));
    litSides().forEach(([side, color]) => {
      line(side, color, 2 * this.density, Infinity);
      line(side, color, 5 * this.density, 20);
    });
    context.putImageData(raster.image, 0, 0);
  }
}
