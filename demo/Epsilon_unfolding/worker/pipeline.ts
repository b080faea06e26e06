// SPDX-License-Identifier: GPL-3.0-or-later
// Reads, unfolds and draws as the command does, and skips the steps that a job does not change.
import {zipSync} from 'fflate';
import type {Library} from 'web_library';
import type {
  Answer, Drawing, Format, Job, Outcome, Page, Reading, ReadingOptions, Report, Unfolding,
} from '../protocol';
import {Disk} from './disk';

/** The most that the library's HTML page shows, and well within WebAssembly's memory. */
const MAXIMUM_FACES = 250_000;

/** What each function of bindings.cpp gives. */
interface Results {
  read: Reading;
  unfold: Unfolding;
  kit: Reading & Unfolding;
  check: Report;
  draw: Drawing;
  write: Outcome;
}

class Refusal extends Error {
  constructor(readonly outcome: Outcome) {
    super(outcome.message);
  }
}

function required<T extends Outcome>(outcome: T): T {
  if (outcome.status !== 'success') throw new Refusal(outcome);
  return outcome;
}

function captionOf(path: string): string {
  const number = /-(\d+)/.exec(path)?.[1] ?? 1;
  const front =
    path.includes('-cover') ? 'Cover' : `${path.includes('-guide') ? 'Guide' : 'Sheet'} ${number}`;
  return path.includes('-back') ? `${front}, back` : front;
}

export class Pipeline {
  private readonly disk: Disk;
  private lastReading?: {key: string; result: Reading};
  private lastUnfolding?: {key: string; result: Unfolding};
  private lastKit?: {key: string; result: Results['kit']};

  constructor(
    private readonly library: Library,
    private readonly report: (stage: string, done: number) => void) {
    this.disk = new Disk(library.FS);
  }

  async run(job: Job): Promise<Answer> {
    const answer: Answer = {};
    try {
      if (job.net.adapt) {
        required(answer.reading = answer.unfolding = await this.kit(job));
      } else {
        this.lastKit = undefined;
        if (!job.check || job.check.options.against)
          required(answer.reading = await this.read(job.model));
        if (job.check) answer.report = await this.check(job.check, job.model.options);
        else required(answer.unfolding = this.unfold(job.net));
      }
      const {title} = job.check?.options ?? job.net;
      if (job.download) answer.download = await this.file(job.download, title, answer);
      else this.draw(job, answer);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      answer.failure = error.outcome;
    }
    return answer;
  }

  private call<Name extends keyof Results>(name: Name, request: object): Results[Name] {
    return JSON.parse(
      this.library.ccall(`web_${name}`, 'string', ['string'], [JSON.stringify(request)]));
  }

  private async read({folder, path, options}: Job['model']): Promise<Reading> {
    const key = JSON.stringify([folder.id, path, options]);
    if (this.lastReading?.key !== key) {
      await this.disk.enter('model', folder);
      this.lastReading = {key, result: this.call('read', {path, ...options})};
      this.lastUnfolding = undefined;
    }
    return this.lastReading.result;
  }

  private unfold(options: Job['net']): Unfolding {
    const key = JSON.stringify(options);
    if (this.lastUnfolding?.key !== key) {
      const result = this.call('unfold', {...options, maximumFaces: MAXIMUM_FACES});
      this.lastUnfolding = {key, result};
    }
    return this.lastUnfolding.result;
  }

  /** Reads and unfolds in one step, since size and detail are one decision. */
  private async kit({model: {folder, path, options}, net}: Job): Promise<Results['kit']> {
    const request = {path, ...options, ...net, maximumFaces: MAXIMUM_FACES};
    const key = JSON.stringify([folder.id, request]);
    if (this.lastKit?.key !== key) {
      await this.disk.enter('model', folder);
      this.lastReading = this.lastUnfolding = undefined;
      this.lastKit = {key, result: this.call('kit', request)};
    }
    return this.lastKit.result;
  }

  private async check(
    {folder, path, options}: Required<Job>['check'], reading: ReadingOptions): Promise<Report> {
    this.lastUnfolding = undefined;
    await this.disk.enter('net', folder);
    const report = this.call('check', {path, ...reading, ...options});
    return report.status === 'invalid_net' ? report : required(report);
  }

  private draw(job: Job, answer: Answer): void {
    if (job.net.paper) {
      answer.kit = required(this.call('draw', {path: '/out/net.svg'}));
      answer.pages = this.pages(answer.kit).filter((page) => page !== undefined);
    }
    const viewer = this.call('draw', {path: '/out/net.html', bare: true});
    answer.viewer = viewer.status === 'success' ?
      new TextDecoder().decode(this.disk.take('/out/net.html')) : viewer;
  }

  private pages(drawing: Drawing): (Page | undefined)[] {
    return drawing.pages.map((path) => path === '' ? undefined :
      {caption: captionOf(path), svg: new Blob([this.disk.take(path)], {type: 'image/svg+xml'})});
  }

  private async file(format: Format, title: string, answer: Answer): Promise<File> {
    const name = `${title}.${format}`;
    if (format === 'fold') {
      required(this.call('write', {path: '/out/net.fold'}));
      return new File([this.disk.take('/out/net.fold')], name);
    }
    const forPdf = format === 'pdf', path = `/out/net.${forPdf ? 'svg' : format}`;
    const drawing = required(this.call('draw', {path, forPdf}));
    answer.warnings = drawing.warnings;
    if (forPdf) {
      const {pdfOf} = await import('./pdf');
      const pdf = await pdfOf(this.pages(drawing), title, (done) => this.report('pdf', done));
      return new File([pdf], name, {type: 'application/pdf'});
    }
    const files = drawing.files.map(
      (file) => [title + file.slice('/out/net'.length), this.disk.take(file)] as const);
    if (files.length === 1) return new File([files[0][1]], name);
    return new File([zipSync(Object.fromEntries(files))], `${title}-${format}.zip`);
  }
}
