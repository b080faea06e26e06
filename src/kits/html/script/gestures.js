// SPDX-License-Identifier: GPL-3.0-or-later
// Moving a view by mouse, fingers and keys.
'use strict';
/* global plus */
/* exported followGestures */

/** @type {Record<string, Vector>} */
const ARROWS = {ArrowLeft: [-30, 0], ArrowRight: [30, 0], ArrowUp: [0, -30], ArrowDown: [0, 30]};
/** @type {Record<string, number>} */
const ZOOMS = {'+': 1.25, '=': 1.25, '-': 0.8};

/**
 * @param {FlatView | SolidView} view @param {() => void} moved
 * @param {(pixel: Vector | null) => void} pointed
 */
function followGestures(view, moved, pointed) {
  /** @type {HTMLCanvasElement} */
  const canvas = view.canvas;
  /** @type {Map<number, Vector>} */
  const held = new Map();
  canvas.addEventListener('pointerdown', (event) => {
    canvas.setPointerCapture(event.pointerId);
    held.set(event.pointerId, [event.offsetX, event.offsetY]);
    pointed([event.offsetX, event.offsetY]);
  });
  canvas.addEventListener('lostpointercapture', (event) => held.delete(event.pointerId));
  canvas.addEventListener('pointermove', (event) => {
    const now = [event.offsetX, event.offsetY], before = held.get(event.pointerId);
    if (!before) return pointed(now);
    const other = [...held.values()].find((pixel) => pixel !== before);
    held.set(event.pointerId, now);
    if (other) {
      const [wider, narrower] = [now, before].map((p) => Math.hypot(...plus(p, other, -1)) + 1);
      view.magnify(wider / narrower, other);
    } else {
      view.drag(now[0] - before[0], now[1] - before[1]);
    }
    moved();
  });
  canvas.addEventListener(
    'pointerleave', (event) => event.pointerType === 'mouse' && pointed(null));
  canvas.addEventListener('wheel', (event) => {
    event.preventDefault();
    view.magnify(
      Math.exp(-event.deltaY / (event.deltaMode ? 15 : 500)), [event.offsetX, event.offsetY]);
    moved();
  }, {passive: false});
  canvas.addEventListener('keydown', (event) => {
    const arrow = ARROWS[event.key], zoom = ZOOMS[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey || !(arrow || zoom)) return;
    event.preventDefault();
    if (arrow) view.drag(arrow[0], arrow[1]);
    else view.magnify(zoom, [canvas.clientWidth / 2, canvas.clientHeight / 2]);
    moved();
  });
}
