// SPDX-License-Identifier: GPL-3.0-or-later
// The paint over the faces' colours, in the flat view and on the model.
'use strict';
/* global scene, element, inGroups, plus, place, css */
/* exported paints, paintCanvas, paintRaster, loadTextures */

/**
 * @typedef {[number, number, number, number[], number[]]} PaintData  a face, a colour, its opacity
 *   and a convex polygon; for an image also its number, whether it is crisp, and where its top
 *   left, top right and bottom left corners are
 * @typedef {{image: HTMLImageElement, pixels: ImageData}} Texture
 * @typedef {typeof paints[0]} Paint
 */

const paints = scene.data.paints.map(([face, color, opacity, polygon, placing]) => ({
  face,
  color: [color >> 16, color >> 8 & 255, color & 255, opacity / 255],
  polygon: inGroups(polygon, 2),
  image: placing.length ? placing[0] : -1,
  isCrisp: placing[1] === 1,
  corners: inGroups(placing.slice(2), 2)
}));

/** @type {Map<number, Texture>} */
const textures = new Map();

/** Reads the images that the paints show, which takes a moment. */
function loadTextures() {
  const numbers = [...new Set(paints.map(({image}) => image))].filter((number) => number >= 0);
  return Promise.all(numbers.map((number) => new Promise((done) => {
    const image = new Image();
    image.onerror = done;
    image.onload = () => {
      const {width, height} = image;
      const canvas = Object.assign(document.createElement('canvas'), {width, height});
      const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext('2d'));
      context.drawImage(image, 0, 0);
      done(textures.set(number, {image, pixels: context.getImageData(0, 0, width, height)}));
    };
    image.src = element(`image${number}`).href.baseVal;
  })));
}

/**
 * Where an image's top left corner is on the screen, and where its rows and its columns run.
 * @type {(paint: Paint, toScreen: (point: Vector) => Vector) => Vector[]}
 */
function frameOf(paint, toScreen) {
  const [origin, right, down] = paint.corners.map(toScreen);
  return [origin, plus(right, origin, -1), plus(down, origin, -1)];
}

/**
 * @param {CanvasRenderingContext2D} context @param {Paint} paint
 * @param {(point: Vector) => Vector} toScreen
 */
function paintCanvas(context, paint, toScreen) {
  context.beginPath();
  paint.polygon.map(toScreen).forEach(([x, y]) => context.lineTo(x, y));
  context.closePath();
  const texture = textures.get(paint.image);
  if (texture) {
    const [origin, right, down] = frameOf(paint, toScreen);
    context.save();
    context.clip();
    context.transform(right[0], right[1], down[0], down[1], origin[0], origin[1]);
    context.imageSmoothingEnabled = !paint.isCrisp;
    context.drawImage(texture.image, 0, 0, 1, 1);
    context.restore();
  } else if (paint.image < 0) {
    context.fillStyle = context.strokeStyle = css(paint.color);
    context.fill();
    // The outline hides the hairline between two smoothed areas.
    context.lineWidth = 0.6;
    if (paint.color[3] === 1) context.stroke();
  }
}

/**
 * Paints the pixels that show the paint's face.
 * @param {Raster} raster @param {Paint} paint @param {Pose} pose @param {number} shade
 */
function paintRaster(raster, paint, pose, shade) {
  const bytes = raster.image.data, texture = textures.get(paint.image);
  if (paint.image >= 0 && !texture) return;
  /** @type {(pixel: number, colors: ArrayLike<number>, at: number, opacity: number) => void} */
  const blend = (pixel, colors, at, opacity) => {
    for (let k = 0; k < 3; ++k) {
      bytes[4 * pixel + k] += opacity * ((colors[at + k] + 16) * shade - bytes[4 * pixel + k]);
    }
  };
  /** @type {(pixel: number) => void} */
  let put = (pixel) => blend(pixel, paint.color, 0, paint.color[3]);
  if (texture) {
    const [origin, right, down] = frameOf(paint, (point) => place(pose, point));
    const {width, height, data} = texture.pixels, area = right[0] * down[1] - right[1] * down[0];
    /** @type {(share: number, size: number) => number} */
    const index = (share, size) => Math.min(size - 1, Math.max(0, Math.floor(share * size)));
    put = (pixel) => {
      const x = pixel % raster.image.width - origin[0];
      const y = Math.floor(pixel / raster.image.width) - origin[1];
      const at = 4 * (index((right[0] * y - right[1] * x) / area, height) * width +
        index((x * down[1] - y * down[0]) / area, width));
      blend(pixel, data, at, data[at + 3] / 255);
    };
  }
  raster.scan(paint.polygon.map((point) => place(pose, point)), (pixel) => {
    if (raster.faces[pixel] === paint.face) put(pixel);
  });
}
