// SPDX-License-Identifier: GPL-3.0-or-later
// What the page and its worker say to each other. Each job is complete in itself, so that a worker
// can be ended at any moment and a new one take the next.

/** Files by their paths. `id` changes whenever they do. */
export interface Folder {
  id: number;
  files: Map<string, Blob>;
}

export interface ReadingOptions {
  snap: string;
  up?: number;
  /** Such as `-z`, or empty. */
  front: string;
  holes: string;
  objects: string[];
  join: boolean;
}

/** With `paper` it is a kit, and then without `size` the library chooses one. */
export interface NetOptions {
  title: string;
  method: string;
  paper?: string;
  size?: number;
  /** Lets the library repair and simplify the model, as `--kit` does. */
  adapt?: boolean;
  tabs?: boolean;
  marks?: string;
  bands?: boolean;
}

export interface CheckOptions {
  title: string;
  against: boolean;
  tolerance: string;
}

export type Format = 'pdf' | 'svg' | 'dxf' | 'fold' | 'html';

export interface Job {
  model: {folder: Folder; path: string; options: ReadingOptions};
  net: NetOptions;
  /** A net to check, in place of unfolding the model. */
  check?: {folder: Folder; path: string; options: CheckOptions};
  /** A file to make, in place of the pictures. */
  download?: Format;
}

export interface Outcome {
  status: string;
  message: string;
}

export interface Reading extends Outcome {
  repairs: string[];
  objects: string[];
  /** What a kit that adapts the model did with its holes, and within what it snapped, if at all. */
  holes?: string;
  snap?: string;
}

export interface Figures extends Outcome {
  pieces: number;
  faces: number;
  cut: number;
  neck?: number;
  /** The axis that is up in pictures. */
  up: number;
}

export interface Unfolding extends Figures {
  method: string;
  genus: number;
  notes: string[];
}

export interface Report extends Figures {
  checks: string[];
  /** Those of the checks that failed, and what each found. */
  failed: string[];
  faults: string[];
  /** What the file states, and no check has looked at. */
  unchecked: string[];
}

export interface Drawing extends Outcome {
  files: string[];
  /** The files in the order of printing; an empty name is a blank page. */
  pages: string[];
  sheets: number;
  seams: number;
  size: number[];
  warnings: string[];
}

export interface Page {
  caption: string;
  svg: Blob;
}

/** As much as was done before the job ended or failed. */
export interface Answer {
  failure?: Outcome;
  reading?: Reading;
  unfolding?: Unfolding;
  report?: Report;
  kit?: Drawing;
  pages?: Page[];
  /** The library's own HTML page of the net, or why there is none. */
  viewer?: string | Outcome;
  download?: File;
  /** What the library said in drawing that file, such as what its format cannot hold. */
  warnings?: string[];
}

export interface Progress {
  stage: string;
  fraction: number;
}

export interface ToWorker {
  library: WebAssembly.Module;
  job: Job;
}

/** After a crash the worker's memory is not to be trusted. */
export type FromWorker = {progress: Progress} | {answer: Answer} | {crash: string};
