// SPDX-License-Identifier: GPL-3.0-or-later
// Shows an answer: its words, the model, and the pages of the kit.
import type {Answer, Page, Progress} from '../protocol';
import {hasValue} from './controls';
import {byId, make} from './dom';
import {type Advice, type Message, messagesOf, STAGES, summaryOf} from './wording';

/** This page has its own heading, and beside the sheets it needs only the model. */
const VIEWER_STYLE = {
  study: 'header { display: none }',
  kit: 'header, footer, #flat { display: none }',
};

/** The page cannot see a file that is dragged straight into the frame. */
const VIEWER_SCRIPT = 'addEventListener("dragenter", () => parent.postMessage("dragging", "*"))';

let pageUrls: string[] = [];

export function showProgress({stage, fraction}: Progress): void {
  byId('result').setAttribute('aria-busy', 'true');
  byId('stage').textContent = STAGES[stage] ?? 'Working';
  byId<HTMLProgressElement>('progress').value = fraction;
}

export function endProgress(): void {
  byId('result').setAttribute('aria-busy', 'false');
}

/** The library may advise what is already set. Advice without values is to try again. */
function isOfUse({values}: Advice): boolean {
  const entries = Object.entries(values);
  return entries.length === 0 || !entries.every(([name, value]) => hasValue(name, value));
}

export function messageItem(message: Message, follow: (advice: Advice) => void): HTMLElement {
  const words = !message.details ? make('span', {}, message.text) :
    make('details', {}, make('summary', {}, message.text),
      ...message.details.map((line) => make('p', {}, line)));
  return make('li', {className: message.kind}, words,
    ...(message.advice ?? []).filter(isOfUse).map((advice) =>
      make('button', {type: 'button', onclick: () => follow(advice)}, advice.label)));
}

/** Puts a message above the others, unless it is among them. */
export function addMessage(message: Message, follow: (advice: Advice) => void): void {
  const shown = [...byId('messages').querySelectorAll('span')];
  if (!shown.some(({textContent}) => textContent === message.text))
    byId('messages').prepend(messageItem(message, follow));
}

function showViewer(html: string, view: keyof typeof VIEWER_STYLE): void {
  const frame = byId<HTMLIFrameElement>('model');
  const styled = html.replace('</head>',
    `<style>${VIEWER_STYLE[view]}</style><script>${VIEWER_SCRIPT}</script></head>`);
  if (frame.srcdoc === styled) return;
  // A frame that is merely reloaded would add a step to the browser's history.
  frame.replaceWith(Object.assign(frame.cloneNode(), {srcdoc: styled, hidden: html === ''}));
}

function showPages(pages: Page[]): void {
  pageUrls.forEach((url) => URL.revokeObjectURL(url));
  pageUrls = pages.map(({svg}) => URL.createObjectURL(svg));
  byId('sheets').replaceChildren(...pages.map(({caption}, index) => {
    const src = pageUrls[index];
    const enlarge = (): void => {
      Object.assign(byId('enlarged-sheet'), {src, alt: caption});
      byId<HTMLDialogElement>('enlarged').showModal();
    };
    return make('li', {}, make('button', {type: 'button', onclick: enlarge},
      make('img', {loading: index < 6 ? 'eager' : 'lazy', src, alt: ''}), caption));
  }));
}

export function showAnswer(name: string, answer: Answer, follow: (advice: Advice) => void): void {
  byId('name').textContent = name;
  byId('summary').textContent = summaryOf(answer);
  byId('messages').replaceChildren(...messagesOf(answer).map((one) => messageItem(one, follow)));
  showPages(answer.pages ?? []);
  showViewer(typeof answer.viewer === 'string' ? answer.viewer : '', answer.kit ? 'kit' : 'study');
  // No net leaves the page that has not passed the checker.
  for (const button of byId('downloads').querySelectorAll('button'))
    button.disabled = Boolean(answer.failure ?? (answer.report && button.value === 'fold'));
}

export function save(file: File): void {
  const href = URL.createObjectURL(file);
  make('a', {href, download: file.name}).click();
  // The browser reads it only once the user has said where it goes.
  setTimeout(() => URL.revokeObjectURL(href), 600_000);
}
