// SPDX-License-Identifier: GPL-3.0-or-later
// The form: from its fields to a job's options, and from an answer back to its fields.
import type {Answer, CheckOptions, NetOptions, ReadingOptions} from '../protocol';
import {byId, make} from './dom';

export const form = byId<HTMLFormElement>('controls');

/** A number as the library reads it: 0.01, 1e-5 or 1/3. */
const LENGTH = String.raw`(\d+\.?\d*|\.\d+)([eE][+\-]?\d{1,3})?|\d+/[1-9]\d*`;

export function field(name: string): HTMLInputElement {
  return form.elements.namedItem(name) as HTMLInputElement;
}

function objectBoxes(): HTMLInputElement[] {
  return [...byId('object-list').querySelectorAll('input')];
}

export function isKitView(): boolean {
  return field('view').value === 'kit';
}

export function prepareControls(): void {
  field('snap').pattern = field('tolerance').pattern = LENGTH;
  field('snap').title = field('tolerance').title = 'A length, such as 0.01';
  if (/^(en-US|..-(CA|MX))$/.test(navigator.language)) field('paper').value = 'Letter';
  field('size').addEventListener('input', () => field('auto').checked = false);
  form.addEventListener('submit', (event) => event.preventDefault());
}

/** Forgets what was chosen for the sake of another model. */
export function resetForModel(): void {
  // Or Firefox would see no change if the size of the model before were typed again.
  field('size').blur();
  field('snap').value = field('up').value = field('front').value = field('holes').value = '';
  field('joinForStudy').checked = false;
  field('auto').checked = field('join').checked = true;
  byId('object-list').replaceChildren();
}

export function offerModels(paths: string[]): void {
  field('model').replaceChildren(...paths.map((path) => make('option', {value: path}, path)));
  byId('model-row').hidden = paths.length < 2;
}

export function hasValue(name: string, value: string | boolean): boolean {
  return field(name)[typeof value === 'string' ? 'value' : 'checked'] === value;
}

/** Points at the first field in view that is wrong, if any. */
export function isSound(): boolean {
  // A size that is not asked for must not stop the work.
  if (field('auto').checked && !field('size').validity.valid) field('size').value = '';
  const boxes = objectBoxes();
  boxes[0]?.setCustomValidity(boxes.some((box) => box.checked) ? '' : 'Take at least one object.');
  return [...form.querySelectorAll('input')]
    .every((input) => input.offsetParent === null || input.reportValidity());
}

export function readingOptions(): ReadingOptions {
  const boxes = objectBoxes(), taken = boxes.filter((box) => box.checked);
  return {
    snap: field('snap').value,
    up: field('up').value ? 'xyz'.indexOf(field('up').value) : undefined,
    front: field('front').value,
    holes: field('holes').value,
    objects: taken.length === boxes.length ? [] : taken.map((box) => box.value),
    join: field(isKitView() ? 'join' : 'joinForStudy').checked,
  };
}

export function netOptions(title: string): NetOptions {
  if (!isKitView()) return {title, method: field('method').value, bands: field('bands').checked};
  return {
    title,
    method: 'auto',
    paper: field('paper').value,
    size: field('auto').checked ? undefined : field('size').valueAsNumber || undefined,
    adapt: field('adapt').checked,
    tabs: field('tabs').checked,
    marks: field('marks').value,
  };
}

export function checkOptions(title: string): CheckOptions {
  return {title, against: field('against').checked, tolerance: field('tolerance').value};
}

/** The front cannot lie along the axis that is up. That is '' while it is not known. */
export function followUp(axis: string): void {
  for (const side of byId<HTMLSelectElement>('front').options) {
    side.disabled = axis !== '' && side.value.endsWith(axis);
    if (side.disabled && side.selected) field('front').value = '';
  }
}

/** Shows what was chosen, and the controls that only some models need. */
export function followAnswer({failure, reading, unfolding, report, kit}: Answer): void {
  const up = failure ? undefined : (report ?? unfolding)?.up;
  followUp(up === undefined ? field('up').value : 'xyz'[up]);
  if (field('auto').checked)
    field('size').value = kit ? String(Number(Math.max(...kit.size).toFixed(1))) : '';
  if (reading && objectBoxes().length === 0) {
    for (const name of reading.objects) {
      byId('object-list').append(make('label', {className: 'tick'},
        make('input', {type: 'checkbox', checked: true, value: name}), name));
    }
  }
  byId('objects').hidden = objectBoxes().length < 2;
  byId('holes-row').hidden = field('holes').value === '' && !reading?.holes;
  field('snap').placeholder = reading?.snap ?? 'Auto';
  byId('snap-row').hidden = field('snap').value === '' && !reading?.snap &&
    !reading?.repairs.some((line) => line.includes('snapping tolerance'));
}
