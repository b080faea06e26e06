// SPDX-License-Identifier: GPL-3.0-or-later
// Ties the page together: each change of files or options becomes a job, whose answer is shown.
import type {Answer, Folder, Format, Job} from '../protocol';
import * as controls from './controls';
import {byId, unpacked} from './dom';
import {Engine} from './engine';
import {type Files, folderOf, gather, modelsIn, stemOf} from './files';
import {addMessage, endProgress, messageItem, save, showAnswer, showProgress} from './result';
import {type Advice, failureMessage, warningOf} from './wording';

const SAMPLE = 'duck.off';

class Application {
  private readonly sample: Folder;
  private netToCheck?: {folder: Folder; path: string};
  /** The job whose net is in view, or about to be: that is what a download must match. */
  private shown?: Promise<Job | undefined>;

  constructor(private readonly engine: Engine, private folder: Folder) {
    this.sample = folder;
  }

  update(): void {
    document.body.dataset.view = controls.field('view').value;
    if (!controls.isSound()) return;
    const path = controls.field('model').value;
    const net = controls.isKitView() ? undefined : this.netToCheck;
    const name = net?.path ?? (this.folder === this.sample ? 'A sample: the duck' : path);
    this.shown = this.show(name, {
      model: {folder: this.folder, path, options: controls.readingOptions()},
      net: controls.netOptions(stemOf(path)),
      check: net && {...net, options: controls.checkOptions(stemOf(net.path))},
    });
  }

  change(name: string): void {
    if (name === 'model') controls.resetForModel();
    if (name === 'up') controls.followUp(controls.field('up').value);
    if (['model', 'method', 'bands'].includes(name)) this.netToCheck = undefined;
    this.update();
  }

  async download(format: Format): Promise<void> {
    const job = await this.shown, answer = job && await this.run({...job, download: format});
    for (const line of answer?.warnings ?? [])
      addMessage(warningOf(line), (advice) => this.follow(advice));
    if (answer?.download) save(answer.download);
    else if (answer?.failure && answer.failure.status !== 'cancelled')
      this.complain(answer.failure.message, answer.failure.status);
  }

  async open(source: DataTransfer | HTMLInputElement): Promise<void> {
    showProgress({stage: 'read', fraction: 0});
    try {
      const files = await gather(source).finally(endProgress), [first] = modelsIn(files);
      const isNet = source === byId('net-file') ||
        (source instanceof DataTransfer && !controls.isKitView() && /\.fold$/i.test(first));
      if (files.size === 0) return;
      if (isNet) this.netToCheck = {folder: folderOf(files), path: first ?? [...files.keys()][0]};
      else this.takeModel(files);
      this.update();
    } catch (error) {
      this.complain((error as Error).message);
    }
  }

  private takeModel(files: Files): void {
    const models = modelsIn(files);
    if (models.length > 0) {
      controls.offerModels(models);
      controls.resetForModel();
      this.folder = folderOf(files);
    } else if (this.folder === this.sample) {
      throw new Error('There is no model among these files. Choose it together with them.');
    } else {
      // Materials and textures that come late go beside the model.
      const beside = controls.field('model').value.replace(/[^/]*$/, '');
      const added = [...files].map(([path, file]) => [beside + path, file] as const);
      this.folder = folderOf(new Map([...this.folder.files, ...added]));
    }
    this.netToCheck = undefined;
  }

  private async show(name: string, job: Job): Promise<Job | undefined> {
    const answer = await this.run(job);
    if (!answer) return undefined;
    controls.followAnswer(answer);
    showAnswer(name, answer, (advice) => this.follow(advice));
    return answer.failure ? undefined : job;
  }

  private async run(job: Job): Promise<Answer | undefined> {
    showProgress({stage: '', fraction: 0});
    const answer = await this.engine.run(job, showProgress);
    if (answer) endProgress();
    return answer;
  }

  private follow({values}: Advice): void {
    for (const [name, value] of Object.entries(values))
      Object.assign(controls.field(name), typeof value === 'string' ? {value} : {checked: value});
    // The button is about to go, and would take the keyboard's place in the page with it.
    byId('name').focus();
    this.update();
  }

  private complain(message: string, status = ''): void {
    const item = messageItem(failureMessage({status, message}), (advice) => this.follow(advice));
    byId('complaint')?.remove();
    byId('messages').prepend(Object.assign(item, {id: 'complaint'}));
  }
}

function listenForFiles(open: (source: DataTransfer | HTMLInputElement) => Promise<void>): void {
  for (const [button, id] of [['choose', 'model-files'], ['choose-net', 'net-file']]) {
    const input = byId<HTMLInputElement>(id);
    byId(button).onclick = (): void => input.click();
    input.onchange = (): void => {
      void open(input);
      input.value = ''; // so that the same file can be chosen again
    };
  }
  const highlight = (event: DragEvent, isOn: boolean): void => {
    event.preventDefault();
    document.body.classList.toggle('dragging', isOn);
  };
  addEventListener('message', () => document.body.classList.add('dragging')); // from the frame
  addEventListener('dragover', (event) => highlight(event, true));
  addEventListener('dragleave', (event) => highlight(event, event.relatedTarget !== null));
  addEventListener('drop', (event) => {
    highlight(event, false);
    if (event.dataTransfer) void open(event.dataTransfer);
  });
}

async function main(): Promise<void> {
  const [engine, sample] = await Promise.all([Engine.start(), unpacked('sample')]);
  const application = new Application(engine, folderOf(new Map([[SAMPLE, sample]])));
  controls.prepareControls();
  controls.offerModels([SAMPLE]);
  listenForFiles((source) => application.open(source));
  addEventListener('change', ({target}) => {
    const {name, type} = target as HTMLInputElement;
    if (type !== 'file') application.change(name);
  });
  for (const button of byId('downloads').querySelectorAll('button'))
    button.onclick = (): Promise<void> => application.download(button.value as Format);
  byId('cancel').onclick = (): void => engine.cancel();
  byId('show-licences').onclick = (): void => byId<HTMLDialogElement>('licences').showModal();
  application.update();
}

main().catch((error: unknown) => {
  endProgress();
  const message = `This browser cannot run the page; a newer one may. ${String(error)}`;
  showAnswer('', {failure: {status: '', message}}, () => undefined);
});
