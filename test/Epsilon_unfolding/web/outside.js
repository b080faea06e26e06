// SPDX-License-Identifier: GPL-3.0-or-later
// What the page's files are held against: the command, and Poppler's reading of a PDF.
import {execFileSync} from 'node:child_process';
import {mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {root} from './browser.js';

const PIXELS_PER_MM = 5;

/** Runs the command on the first of `files`, and gives the bytes of `output`. */
export function command(files, options, output) {
  const folder = mkdtempSync(join(tmpdir(), 'unfold-'));
  try {
    for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
    execFileSync(`${root}/build/epsilon-unfold`, [Object.keys(files)[0], ...options, '-o', output],
      {cwd: folder, stdio: 'pipe'});
    return readFileSync(join(folder, output));
  } finally {
    rmSync(folder, {recursive: true});
  }
}

const poppler = (tool, options, input) => execFileSync(tool, options, {input, maxBuffer: 1e9});

export function textOfPages(pdf) {
  return poppler('pdftotext', ['-', '-'], pdf).toString().split('\f').slice(0, -1);
}

/** In millimetres. */
export function pageSize(pdf) {
  const [, ...sides] = /Page size: +([\d.]+) x ([\d.]+)/.exec(poppler('pdfinfo', ['-'], pdf));
  return sides.map((points) => Math.round(points * 254 / 72) / 10);
}

/** Red, green and blue of each pixel of one page, counted from 1. */
function pixelsOf(pdf, page, options = []) {
  const file = poppler('pdftoppm',
    ['-r', 25.4 * PIXELS_PER_MM, '-f', page, '-l', page, ...options, '-'].map(String), pdf);
  return file.subarray(file.indexOf('\n255\n') + 5);
}

/** In square millimetres. `holds` is given the place of a pixel's first channel. */
function areaWhere(pixels, holds) {
  let count = 0;
  for (let i = 0; i < pixels.length; i += 3) count += Number(holds(i));
  return count / PIXELS_PER_MM ** 2;
}

/** The square millimetres that have exactly this colour on one page. */
export function areaOf(color, pdf, page) {
  const pixels = pixelsOf(pdf, page);
  return areaWhere(pixels, (i) => color.every((value, k) => Math.abs(pixels[i + k] - value) <= 2));
}

/** The square millimetres that differ on an A4 page, above its foot, whose fonts differ. */
export function areaOfDifference(pdf, other, page) {
  const crop = ['-W', 205 * PIXELS_PER_MM, '-H', 270 * PIXELS_PER_MM];
  const [a, b] = [pdf, other].map((file) => pixelsOf(file, page, crop));
  return areaWhere(a, (i) => [0, 1, 2].some((k) => Math.abs(a[i + k] - b[i + k]) > 60));
}
