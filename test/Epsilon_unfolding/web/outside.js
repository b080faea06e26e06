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

/** The square millimetres that have exactly this colour on one page. */
export function areaOf(color, pdf, page) {
  const pixels = pixelsOf(pdf, page);
  let count = 0;
  for (let i = 0; i < pixels.length; i += 3)
    count += Number(color.every((channel, k) => Math.abs(pixels[i + k] - channel) <= 2));
  return count / PIXELS_PER_MM ** 2;
}

/**
 * The most, out of 255, by which a channel differs on an A4 page, above its foot. It is averaged
 * over squares of 5 mm, as the two files differ in their fonts and in how pixels are rounded.
 */
export function differenceBetween(pdf, other, page) {
  const cell = 5 * PIXELS_PER_MM, columns = 41, rows = 54;
  const [a, b] =
    [pdf, other].map((file) => pixelsOf(file, page, ['-W', columns * cell, '-H', rows * cell]));
  const sums = new Float64Array(3 * columns * rows);
  for (let y = 0, i = 0; y < rows * cell; ++y) {
    for (let x = 0; x < columns * cell; ++x) {
      const first = 3 * (Math.floor(y / cell) * columns + Math.floor(x / cell));
      for (let k = 0; k < 3; ++k, ++i) sums[first + k] += a[i] - b[i];
    }
  }
  return Math.max(...sums.map(Math.abs)) / cell ** 2;
}
