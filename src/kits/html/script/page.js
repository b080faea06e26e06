// SPDX-License-Identifier: GPL-3.0-or-later
// The controls.
'use strict';
/* global FlatView, SolidView, element, scene, lit, meanWidth, plus, boundsOf, kit,
   SheetView, followGestures, loadTextures */

const HINT = 'Point at a face or a seam. Drag to move or turn; scroll to zoom.';
const flatView = kit ? new SheetView(kit) : new FlatView(scene.bounds);
const solidView = new SolidView();
const views = scene.pieces.length ? [flatView, solidView] : [flatView];

/**
 * The views that wait for the next frame.
 * @type {Set<FlatView | SolidView>}
 */
const stale = new Set();

function drawStale() {
  stale.forEach((view) => view.draw());
  stale.clear();
}

function redraw(which = views) {
  if (stale.size === 0) requestAnimationFrame(drawStale);
  which.forEach((view) => stale.add(view));
}

/**
 * Such as "piece A2 on sheet 3".
 * @param {Stroke} side
 */
function placeInWords(side) {
  if (!(flatView instanceof SheetView)) return '';
  const sheets = new Set(flatView.stretchesOf(side).map(({print}) => print.sheet));
  const name = flatView.data.names[flatView.data.pieces[side.face]];
  return ` (piece ${name} on sheet ${[...sheets].join(' and ')})`;
}

function litInWords() {
  /** @type {(length: number) => number} */
  const rounded = (length) => Number(length.toPrecision(4));
  if (lit.side >= 0) {
    const side = scene.sides[lit.side], seam = lit.side >> 1;
    const length = rounded(Math.hypot(...plus(side.to, side.from, -1)));
    const [own, other] = [side, scene.sides[lit.side ^ 1]].map(placeInWords);
    return `Seam ${seam + 1}, ${length} mm: orange${own} joins blue${other}. ${
      kit && kit.joints[seam] || ''}`;
  }
  if (!lit.area.size) return HINT;
  const [low, high] = boundsOf([...lit.area].flatMap((face) => scene.boxes[face]));
  const piece = kit ? ` of piece ${kit.names[kit.pieces[[...lit.area][0]]]}` : '';
  return `Face${piece}, ${plus(high, low, -1).map(rounded).join(' \u00D7 ')} mm.`;
}

/**
 * With nothing pointed at, the seam that is being glued is lit.
 * @param {{point: Vector, face: number, reach: number} | null} hit
 */
function light(hit) {
  const area = hit && hit.face >= 0 ? scene.flatArea(hit.face) : new Set();
  let side = hit ? scene.sideNear(hit.point, Math.min(hit.reach, meanWidth / 3), area) : -1;
  // The side with the tab is the orange one.
  if (side < 0 && kit && lit.step >= 0) side = 2 * lit.step + (kit.tabSides[lit.step] || 0);
  if (side >= 0) area.clear();
  if (side === lit.side && area.size === lit.area.size &&
    [...area].every((face) => lit.area.has(face)))
    return;
  Object.assign(lit, {area, side});
  element('status').textContent = litInWords();
  redraw();
}

/**
 * Goes to the seam with this number; 0 is before the first.
 * @param {number} number
 */
function stepTo(number) {
  const count = scene.sides.length / 2;
  lit.step = Math.min(count, Math.max(0, number)) - 1;
  element('step').value = lit.step + 1;
  element('count').textContent = lit.step < 0 ? '' : `${lit.step + 1} of ${count}`;
  if (lit.step >= 0 && flatView instanceof SheetView) {
    const sides = scene.sides.slice(2 * lit.step, 2 * lit.step + 2);
    [flatView, solidView].forEach((view) => view.show(sides));
  }
  light(null);
  redraw();
}

for (const view of views) {
  followGestures(view, () => redraw([view]), (pixel) => light(pixel && view.pick(pixel)));
}
element('previous').addEventListener('click', () => stepTo(lit.step));
element('next').addEventListener('click', () => stepTo(lit.step + 2));
element('step').addEventListener('input', () => stepTo(element('step').valueAsNumber));

let playing = 0;
element('play').addEventListener('click', () => {
  const slider = element('fold'), step = slider.valueAsNumber < 100 ? 1 : -1;
  const stop = () => {
    clearInterval(playing);
    playing = 0;
    element('play').textContent = 'Play';
  };
  if (playing) return stop();
  element('play').textContent = 'Pause';
  playing = setInterval(() => {
    slider.valueAsNumber += step;
    if (slider.valueAsNumber % 100 === 0) stop();
    redraw([solidView]);
  }, 40);
});
element('fold').addEventListener('input', () => redraw([solidView]));
element('route').addEventListener('input', () => redraw());
// In a frame, the views may get their size only after this script has run.
new ResizeObserver(() => redraw()).observe(element('views'));

element('solid').hidden = element('folding').hidden = views.length === 1;
element('routing').hidden = scene.route.length === 0;
element('status').textContent = HINT;
element('steps').hidden = !kit || scene.sides.length === 0;
element('step').max = scene.sides.length / 2;
views.forEach((view) => view.draw());
loadTextures().then(() => redraw());
