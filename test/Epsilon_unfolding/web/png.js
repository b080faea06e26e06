// SPDX-License-Identifier: GPL-3.0-or-later
// Writes PNG files of every kind that the format has.
import {crc32, deflateSync} from 'node:zlib';

const [GREY, RGB, PALETTE, GREY_ALPHA, RGB_ALPHA] = [0, 2, 3, 4, 6];
const CHANNELS = {[GREY]: 1, [RGB]: 3, [PALETTE]: 1, [GREY_ALPHA]: 2, [RGB_ALPHA]: 4};
const DEPTHS = {[GREY]: [1, 2, 4, 8, 16], [PALETTE]: [1, 2, 4, 8]};
/** The first column and row of each pass of an interlaced file, and its steps between them. */
const PASSES = [[0, 0, 8, 8], [4, 0, 8, 8], [0, 4, 4, 8], [2, 0, 4, 4], [0, 2, 2, 4], [1, 0, 2, 2],
  [0, 1, 1, 2]];

/** A kind that is `keyed` names transparent colours in a chunk of their own. */
export const PNG_KINDS = [GREY, RGB, PALETTE, GREY_ALPHA, RGB_ALPHA]
  .flatMap((type) => (DEPTHS[type] ?? [8, 16]).map((depth) => ({type, depth})))
  .flatMap((kind) => [kind, {...kind, interlaced: true}])
  .flatMap((kind) => kind.type < GREY_ALPHA ? [kind, {...kind, keyed: true}] : [kind]);

const range = (first, end, step = 1) =>
  Array.from({length: Math.ceil((end - first) / step)}, (_, i) => first + i * step);

function packed(numbers, bits) {
  const bytes = Buffer.alloc(Math.ceil(numbers.length * bits / 8));
  numbers.forEach((number, i) => {
    if (bits >= 8) bytes.writeUIntBE(number, i * bits / 8, bits / 8);
    else bytes[i * bits >> 3] |= number << 8 - bits - i * bits % 8;
  });
  return bytes;
}

function chunk(name, ...parts) {
  const named = Buffer.concat([Buffer.from(name), ...parts]);
  return Buffer.concat([packed([named.length - 4], 32), named, packed([crc32(named)], 32)]);
}

/** `samplesAt` gives the channels of a pixel. `chunks` go before the pixels. */
export function png(side, samplesAt, {type = RGB, depth = 8, interlaced} = {}, chunks = []) {
  const rows = (interlaced ? PASSES : [[0, 0, 1, 1]]).flatMap(([left, top, across, down]) =>
    range(top, side, down).flatMap((y) =>
      [Buffer.alloc(1), packed(range(left, side, across).flatMap((x) => samplesAt(x, y)), depth)]));
  return Buffer.concat([Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', packed([side, side], 32), packed([depth, type, 0, 0, interlaced ? 1 : 0], 8)),
    ...chunks, chunk('IDAT', deflateSync(Buffer.concat(rows))), chunk('IEND')]);
}

/** Four by four patches of up to four colours, with a ripple so that no two neighbours merge. */
export function patchwork(side, kind) {
  const {type, depth, keyed} = kind, most = 2 ** depth - 1;
  const samplesOf = (patch) =>
    range(0, CHANNELS[type]).map((channel) => Math.round((patch + channel) % 4 / 3 * most));
  const patchAt = (x, y) => Math.floor(4 * x / side) + Math.floor(4 * y / side) +
    Number((x + 2 * y) % 5 === 0);
  const colors = range(0, most + 1).flatMap((i) => [255 * i / most, 255 - 255 * i / most, 90]);
  return png(side, (x, y) => samplesOf(patchAt(x, y)), kind, [
    ...type === PALETTE ? [chunk('PLTE', packed(colors, 8))] : [],
    ...keyed ? [chunk('tRNS', type === PALETTE ? packed([0], 8) : packed(samplesOf(0), 16))] : [],
  ]);
}
