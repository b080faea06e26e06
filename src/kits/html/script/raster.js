// SPDX-License-Identifier: GPL-3.0-or-later
// A depth buffer. It needs no graphics card, and it knows the face under each pixel.
'use strict';
/* exported Raster */

class Raster {
  /** @param {number} width @param {number} height */
  constructor(width, height) {
    this.image = new ImageData(width, height);
    this.depths = new Float32Array(width * height).fill(-Infinity);
    this.faces = new Int32Array(width * height).fill(-1);
  }

  /** @param {number} pixel @param {number[]} color */
  set(pixel, color) {
    const bytes = this.image.data;
    bytes[4 * pixel] = color[0];
    bytes[4 * pixel + 1] = color[1];
    bytes[4 * pixel + 2] = color[2];
    bytes[4 * pixel + 3] = 255;
  }

  /**
   * Fills a convex polygon. Its corners are in pixels, with z towards the eye.
   * @param {number[][]} corners @param {number[]} color @param {number} face
   */
  fill(corners, color, face) {
    this.scan(corners, (pixel, depth) => {
      if (depth <= this.depths[pixel]) return;
      this.depths[pixel] = depth;
      this.faces[pixel] = face;
      this.set(pixel, color);
    });
  }

  /**
   * Calls `visit` for each pixel of a convex polygon.
   * @param {number[][]} corners @param {(pixel: number, depth: number) => void} visit
   */
  scan(corners, visit) {
    const {width, height} = this.image;
    const rows = corners.map((corner) => corner[1]);
    const last = Math.min(height - 1, Math.max(...rows));
    for (let y = Math.max(0, Math.ceil(Math.min(...rows))); y <= last; ++y) {
      let left = Infinity, right = -Infinity, leftDepth = 0, rightDepth = 0;
      for (let i = 0; i < corners.length; ++i) {
        const a = corners[i], b = corners[(i + 1) % corners.length];
        if ((a[1] > y) === (b[1] > y)) continue;
        const share = (y - a[1]) / (b[1] - a[1]);
        const x = a[0] + share * (b[0] - a[0]), depth = a[2] + share * (b[2] - a[2]);
        if (x < left) [left, leftDepth] = [x, depth];
        if (x > right) [right, rightDepth] = [x, depth];
      }
      const slope = (rightDepth - leftDepth) / (right - left || 1);
      for (let x = Math.max(0, Math.ceil(left)); x <= right && x < width; ++x) {
        visit(y * width + x, leftDepth + slope * (x - left));
      }
    }
  }

  /**
   * Draws a line where no face is more than `slack` in front of it.
   * @param {number[]} a @param {number[]} b @param {number[]} color
   * @param {number} thickness @param {number} slack
   */
  line(a, b, color, thickness, slack) {
    const {width, height} = this.image;
    const steps = Math.ceil(Math.max(Math.abs(b[0] - a[0]), Math.abs(b[1] - a[1]), 1));
    for (let step = 0; step <= steps; ++step) {
      const share = step / steps, depth = a[2] + share * (b[2] - a[2]) + slack;
      const left = Math.round(a[0] + share * (b[0] - a[0]) - (thickness - 1) / 2);
      const top = Math.round(a[1] + share * (b[1] - a[1]) - (thickness - 1) / 2);
      for (let y = Math.max(0, top); y < top + thickness && y < height; ++y) {
        for (let x = Math.max(0, left); x < left + thickness && x < width; ++x) {
          if (depth >= this.depths[y * width + x]) this.set(y * width + x, color);
        }
      }
    }
  }
}
