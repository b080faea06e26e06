// SPDX-License-Identifier: GPL-3.0-or-later
// The net, and where each of its faces is at any stage of folding.
'use strict';
/* exported Scene, UNKNOWN */

/**
 * @typedef {number[]} Vector
 * @typedef {Vector[]} Pose  where the plane's x, y and z axes point, and where its origin is
 * @typedef {{from: Vector, to: Vector, face: number}} Stroke  a segment of the net, on a face
 * @typedef {Stroke & {other: number, kind: number}} Edge
 * @typedef {object} Data  points are listed coordinate by coordinate
 * @property {number[]} flat
 * @property {number[]} folded  empty if the net cannot be folded
 * @property {number[][]} faces
 * @property {number[]} colors
 * @property {number[]} edges  source, target, left face, right face and kind of each
 * @property {number[]} seams  the two ends and a face, for each side of each
 * @property {number[][]} routes
 * @property {number[]} faultFaces
 * @property {number[]} faultPoints
 * @property {number[]} stands  for each part, the pose that takes its folded points to their place
 * @property {number[]} faceStands  which of those each face has
 * @property {PaintData[]} paints  in the order of drawing
 * @property {KitData} [kit]
 */

const [CUT, MOUNTAIN, VALLEY, FLAT, UNKNOWN] = [0, 1, 2, 3, 4];

/** @type {(a: Vector, b: Vector, factor: number) => Vector} */
const plus = (a, b, factor) => a.map((value, i) => value + factor * b[i]);
/** @type {(a: Vector, b: Vector) => number} */
const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
/** @type {(a: Vector, b: Vector) => Vector} */
const cross =
  (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
/** @type {(a: Vector) => Vector} */
const unit = (a) => a.map((value) => value / (Math.hypot(...a) || 1));
/** @type {(numbers: number[], size: number) => Vector[]} */
const inGroups = (numbers, size) =>
  Array.from({length: numbers.length / size}, (_, i) => numbers.slice(i * size, (i + 1) * size));
/** @type {(pose: Pose, point: Vector) => Vector} */
const place = ([x, y, , origin], [u, v]) => [origin[0] + u * x[0] + v * y[0],
  origin[1] + u * x[1] + v * y[1], origin[2] + u * x[2] + v * y[2]];

/** @type {(pose: Pose, vector: Vector) => Vector} */
const rotated = ([x, y, z], [u, v, w]) => x.map((_, i) => u * x[i] + v * y[i] + w * z[i]);

/**
 * The lowest and the highest corner.
 * @param {Vector[]} points
 */
function boundsOf(points) {
  const low = points[0].slice(), high = points[0].slice();
  for (const point of points) {
    for (let i = 0; i < point.length; ++i) {
      low[i] = Math.min(low[i], point[i]);
      high[i] = Math.max(high[i], point[i]);
    }
  }
  return [low, high];
}

/**
 * Turns a pose about an axis, and then moves it so that `point` of the net comes to `target`.
 * @type {(pose: Pose, axis: Vector, angle: number, point: Vector, target: Vector) => Pose}
 */
function turnedPose(pose, axis, angle, point, target) {
  const axes = pose.slice(0, 3).map((vector) => {
    const side = cross(axis, vector);
    return plus(plus(vector, side, Math.sin(angle)), cross(axis, side), 1 - Math.cos(angle));
  });
  return [...axes, plus(plus(target, axes[0], -point[0]), axes[1], -point[1])];
}

/**
 * The axis and the angle of the turn that takes the axes to these.
 * @param {Vector[]} m
 */
function axisAndAngle(m) {
  const sine = [m[1][2] - m[2][1], m[2][0] - m[0][2], m[0][1] - m[1][0]].map((twice) => twice / 2);
  const cosine = (m[0][0] + m[1][1] + m[2][2] - 1) / 2;
  const angle = Math.atan2(Math.hypot(...sine), cosine);
  if (cosine > 0) return {axis: unit(sine), angle};
  // Near half a turn the sine vanishes; each row of the symmetric part still lies along the axis.
  const rows = m.map((row, i) => row.map((x, k) => (x + m[k][i]) / 2 - (i === k ? cosine : 0)));
  const axis = unit(rows.reduce((a, b) => dot(a, a) >= dot(b, b) ? a : b));
  return {axis, angle: dot(axis, sine) < 0 ? -angle : angle};
}

class Scene {
  /** @param {Data} data */
  constructor(data) {
    this.data = data;
    this.points = inGroups(data.flat, 2);
    this.square = inGroups(data.folded, 3);
    this.stands = inGroups(data.stands, 12).map((numbers) => inGroups(numbers, 3));
    this.folded = this.square.slice();
    data.faceStands.forEach((index, face) => data.faces[face].forEach((vertex) => {
      const stand = this.stands[index];
      this.folded[vertex] = plus(rotated(stand, this.square[vertex]), stand[3], 1);
    }));
    this.polygons = data.faces.map((face) => face.map((vertex) => this.points[vertex]));
    this.boxes = this.polygons.map((polygon) => boundsOf(polygon.length ? polygon : [[0, 0]]));
    this.bounds = boundsOf(this.points);
    /** @type {Edge[]} */
    this.edges = inGroups(data.edges, 5).map(([source, target, face, other,
      kind]) => ({from: this.points[source], to: this.points[target], face, other, kind}));
    /**
     * Sides 2i and 2i + 1 are those of the seam numbered i + 1.
     * @type {Stroke[]}
     */
    this.sides = inGroups(data.seams,
      5).map(([x0, y0, x1, y1, face]) => ({from: [x0, y0], to: [x1, y1], face}));
    /** @type {Edge[][]} */
    this.hinges = data.faces.map(() => []);
    for (const edge of this.edges.filter(({kind}) => kind !== CUT)) {
      this.hinges[edge.face].push(edge);
      this.hinges[edge.other].push(
        {...edge, from: edge.to, to: edge.from, face: edge.other, other: edge.face});
    }
    this.route = this.routeStrokes();
    this.pieces = this.folded.length ? this.findPieces() : [];
  }

  /** The routes, in stretches that each lie on one face. */
  routeStrokes() {
    /** @type {Stroke[]} */
    const strokes = [];
    for (const route of this.data.routes.map((numbers) => inGroups(numbers, 2))) {
      let near =
        route.length ? this.boxes.findIndex((_, face) => this.gap(face, route[0]) < 1e-3) : -1;
      for (let i = 1; i < route.length && near >= 0; ++i) {
        near = this.follow(route[i - 1], route[i], near, strokes);
      }
    }
    return strokes;
  }

  /**
   * Walks from face to face along a segment, and gives the face that it ends on.
   * @param {Vector} from @param {Vector} to @param {number} start @param {Stroke[]} strokes
   */
  follow(from, to, start, strokes) {
    const reached = new Set([start]);
    let last = start;
    for (const face of reached) {
      const [low, high] = this.boxes[face];
      const [a, b] =
        [from, to].map((end) => end.map((x, i) => Math.min(high[i], Math.max(low[i], x))));
      if (a[0] !== b[0] || a[1] !== b[1]) strokes.push({from: a, to: b, face});
      if (this.gap(face, to) < this.gap(last, to)) last = face;
      for (const {other} of this.hinges[face]) {
        const [lower, upper] = this.boxes[other];
        const meets = [0, 1].every(
          (i) => Math.min(from[i], to[i]) <= upper[i] && Math.max(from[i], to[i]) >= lower[i]);
        if (meets) reached.add(other);
      }
    }
    return last;
  }

  /**
   * How far a point is outside the box of a face.
   * @param {number} face @param {Vector} point
   */
  gap(face, [x, y]) {
    const [low, high] = this.boxes[face];
    return Math.max(0, low[0] - x, x - high[0], low[1] - y, y - high[1]);
  }

  /**
   * The hinges that reach all of a piece, nearest first.
   * @param {number} root
   */
  treeFrom(root) {
    /** @type {Map<number, Edge | null>} */
    const reachedBy = new Map([[root, null]]);
    for (const face of reachedBy.keys()) {
      for (const hinge of this.hinges[face]) {
        if (!reachedBy.has(hinge.other)) reachedBy.set(hinge.other, hinge);
      }
    }
    return reachedBy;
  }

  /** Each piece folds about the face nearest its middle. */
  findPieces() {
    const seen = new Set();
    const pieces = [];
    for (let first = 0; first < this.boxes.length; ++first) {
      if (seen.has(first)) continue;
      const faces = [...this.treeFrom(first).keys()];
      faces.forEach((face) => seen.add(face));
      const [low, high] = boundsOf(faces.flatMap((face) => this.boxes[face]));
      const middle = plus(low, plus(high, low, -1), 0.5);
      const root = faces.reduce((a, b) => this.gap(b, middle) < this.gap(a, middle) ? b : a);
      pieces.push({root, tree: this.treeFrom(root), ...axisAndAngle(this.foldedAxes(root))});
    }
    return pieces;
  }

  /**
   * Where the plane's axes point on a face of the finished model.
   * @param {number} face
   */
  foldedAxes(face) {
    const corners = this.data.faces[face];
    const [x, y] = [0, 1].map((i) => {
      const steps = corners.map((a, k) => [a, corners[(k + 1) % corners.length]]);
      const [a, b] = steps.find(([p, q]) => this.points[q][i] > this.points[p][i]) || steps[0];
      return unit(plus(this.square[b], this.square[a], -1)).map(Math.round);
    });
    const stand = this.stands[this.data.faceStands[face]];
    return [x, y, cross(x, y)].map((axis) => rotated(stand, axis));
  }

  /**
   * The pose of each face, from 0 (flat) to 1 (folded).
   * @param {number} stage
   */
  poses(stage) {
    /** @type {Pose[]} */
    const poses = new Array(this.boxes.length);
    const level = [[1, 0, 0], [0, 1, 0], [0, 0, 1]];
    for (const {root, tree, axis, angle} of this.pieces) {
      const corner = this.data.faces[root][0], start = [...this.points[corner], 0];
      const target = plus(start, plus(this.folded[corner], start, -1), stage);
      poses[root] = turnedPose(level, axis, angle * stage, start, target);
      for (const hinge of tree.values()) {
        if (!hinge) continue;
        const parent = poses[hinge.face], from = place(parent, hinge.from);
        const sign = Number(hinge.kind === MOUNTAIN) - Number(hinge.kind === VALLEY);
        poses[hinge.other] = sign === 0 ?
          parent :
          turnedPose(parent, unit(plus(place(parent, hinge.to), from, -1)),
            sign * stage * Math.PI / 2, hinge.from, from);
      }
    }
    return poses;
  }

  /**
   * The face at a point of the net, or -1.
   * @param {Vector} point
   */
  faceAt(point) {
    const [x, y] = point;
    /** @type {(corner: Vector, i: number, polygon: Vector[]) => boolean} */
    const passesRight = ([ax, ay], i, polygon) => {
      const [bx, by] = polygon[(i + 1) % polygon.length];
      return (ay > y) !== (by > y) && x < ax + (y - ay) * (bx - ax) / (by - ay);
    };
    return this.polygons.findIndex((polygon, face) =>
      this.gap(face, point) === 0 && polygon.filter(passesRight).length % 2 === 1);
  }

  /**
   * The faces that make one flat area with this one.
   * @param {number} start
   */
  flatArea(start) {
    const area = new Set([start]);
    for (const face of area) {
      this.hinges[face].filter(({kind}) => kind === FLAT).forEach(({other}) => area.add(other));
    }
    return area;
  }

  /**
   * The side of a seam within reach of a point, or -1. Where cuts touch, it is the one whose face
   * the point is on.
   * @param {Vector} point @param {number} reach @param {Set<number>} area  empty off the net
   */
  sideNear(point, reach, area) {
    let nearest = -1;
    this.sides.forEach(({from, to, face}, side) => {
      if (area.size && !area.has(face)) return;
      const way = plus(to, from, -1), offset = plus(point, from, -1);
      const share = Math.min(1, Math.max(0, dot(offset, way) / dot(way, way)));
      const isInside = way[0] * offset[1] > way[1] * offset[0];
      const distance = Math.hypot(...plus(offset, way, -share)) * (isInside ? 1 : 1.01);
      if (distance < reach) [nearest, reach] = [side, distance];
    });
    return nearest;
  }
}
