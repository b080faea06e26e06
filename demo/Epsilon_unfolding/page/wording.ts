// SPDX-License-Identifier: GPL-3.0-or-later
// An answer in words, with a button for each piece of advice.
import type {Answer, Outcome, Reading, Report} from '../protocol';

/** A button that gives the named fields of the form these values. */
export interface Advice {
  label: string;
  values: Record<string, string | boolean>;
}

export interface Message {
  kind: 'note' | 'warning' | 'failure';
  text: string;
  advice?: Advice[];
  /** Lines that are folded away under the text. */
  details?: string[];
}

export const STAGES: Record<string, string> = {
  read: 'Reading', repair: 'Repairing', surface: 'Finding the surface', bands: 'Slicing into bands',
  route: 'Routing the spiral', search: 'Searching for a net', net: 'Laying it flat',
  check: 'Checking', write: 'Drawing', pdf: 'Making the PDF',
};

const METHODS: Record<string, string> = {
  epsilon: 'The paper’s spiral', winding: 'Winding spiral', grid: 'Grid net',
};

const CHECKS: Record<string, string> = {
  faces: 'every face is a simple polygon', non_overlap: 'no two faces overlap',
  rigidity: 'every face is rigid', closure: 'it folds into a closed surface',
  coverage: 'it covers the model exactly once',
};

const TOO_LARGE = 'This is too large for the page. Take fewer objects, or try the ' +
  'epsilon-unfold command.';

const OPENINGS: Record<string, string> = {
  unreadable: 'This file cannot be read.',
  empty: 'There is nothing to unfold.',
  open: 'The model is not closed.',
  not_orthogonal: 'The model is not made of right angles alone.',
  not_applicable: 'This method does not unfold this model.',
  too_large: TOO_LARGE,
  out_of_memory: TOO_LARGE,
  crash: 'The work stopped unexpectedly, as it may when a model is too large for the page.',
  cancelled: 'Cancelled.',
};

const ADVICE: Record<string, Advice> = {
  '--holes fill': {label: 'Fill the holes', values: {holes: 'fill'}},
  '--holes keep': {label: 'Leave them open', values: {holes: 'keep'}},
  '--join': {label: 'Join the parts', values: {join: true}},
  '--size auto': {label: 'Choose a size for me', values: {auto: true}},
  '--kit': {label: 'Simplify the model', values: {adapt: true}},
  '--marks back': {label: 'Print them on the back', values: {marks: 'back'}},
  '--method grid': {label: 'Use the grid search', values: {method: 'grid'}},
};

/** What the library says to a user of the command, and what that is in the page. */
const REWORDINGS: [RegExp, string][] = [
  [/(it is not|no such file is) in or beside the model's folder/,
    'the page sees only the files that it is given, so choose or drop that one too'],
  [/; --up names another/, ''],
  [/; more effort or another seed may find fewer/, ''],
  [/give another --title, or write/, 'rename the model’s file, or download'],
  [/--box-slanted (would .*), so it must be asked for/,
    'boxes in the place of its slanted faces $1, which only the epsilon-unfold command allows'],
  // In the page, simplifying does not join.
  [/--kit makes such solids one/, '--join with --kit'],
  [/easy to build at this size/, '$&; --size auto'],
  [/a larger size or --kit avoids that/, 'a larger size avoids that; --size auto or --kit'],
  [/this build does not read (\w+), which takes [^;]*/, 'only the epsilon-unfold command reads $1'],
];

/** Repairs that do not show on the model. Most files need several, which would bury the rest. */
const ROUTINE = new RegExp('^(welded|removed(?! inner faces, taking)|united|merged|sealed|' +
  'closed cracks|corrected the|snapped coordinates|joined faces|joined nothing: the surface|' +
  'showed what)', 'i');

/** Notes that tell of something that the user wanted, and does not get. */
const SHORTFALL = /^(took no colours|found no kit)/;

function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** Keeps every whole digit. */
function rounded(value: number, digits = 4): string {
  return String(value < 10 ** digits ? Number(value.toPrecision(digits)) : Math.round(value));
}

/**
 * The library advises by naming the command's options, in clauses of their own. The user's names,
 * which stand in quotes or before a colon, may look like such clauses.
 */
function messageOf(kind: Message['kind'], line: string): Message {
  const [fact, ...clauses] = REWORDINGS.reduce((words, [from, to]) => words.replace(from, to), line)
    .split(/(?<! '[^']*); (?![^']*\.3?[a-z]+: )/i);
  const text = [fact, ...clauses.filter((clause) => adviceIn(clause).length === 0)].join('; ')
    .replace(/^(?![^':]*\.3?[a-zA-Z]+: )[a-z](?=[a-z]* )/, (first) => first.toUpperCase())
    .replace(/[^.]$/, '$&.');
  return {kind, text, advice: clauses.flatMap(adviceIn)};
}

function adviceIn(clause: string): Advice[] {
  if (clause.includes('\'')) return [];
  const [, name, value] = /--(snap|tolerance) ([\d.e/-]*\d)/.exec(clause) ?? [];
  if (name === 'tolerance')
    return [{label: `Forgive faults up to ${value}`, values: {tolerance: value}}];
  const others = Object.entries(ADVICE).flatMap(([key, one]) => clause.includes(key) ? [one] : []);
  // What is named beside a snap helps only together with it.
  if (name) return [together([{label: `Snap within ${value}`, values: {snap: value}}, ...others])];
  return clause.includes(' with --') ? [together(others)] : others;
}

function together(all: Advice[]): Advice {
  return {
    label: all.map(({label}, index) => index > 0 ? label.toLowerCase() : label).join(' and '),
    values: Object.assign({}, ...all.map(({values}) => values)),
  };
}

function noteOf(line: string): Message {
  return messageOf(SHORTFALL.test(line) ? 'warning' : 'note', line);
}

export function warningOf(line: string): Message {
  return messageOf('warning', line);
}

export function failureMessage({status, message}: Outcome): Message {
  const {text, advice} = messageOf('failure', message);
  if (status === 'cancelled')
    return {kind: 'note', text: OPENINGS[status], advice: [{label: 'Try again', values: {}}]};
  // The command has the same limit on sheets.
  if (status === 'too_large' && message.includes('choose a smaller size'))
    return {kind: 'failure', text, advice: [ADVICE['--size auto']]};
  if (status === 'not_orthogonal')
    advice?.push({label: 'Try to repair it for a kit', values: {view: 'kit', adapt: true}});
  return {kind: 'failure', text: `${OPENINGS[status] ?? ''} ${text}`.trim(), advice};
}

function passesOf({checks, failed, unchecked}: Report): string[] {
  const passed = checks.filter((name) => !failed.includes(name)).map((name) => CHECKS[name]);
  return [
    ...passed.length > 0 ? [`Passed: ${passed.join('; ')}`] : [],
    ...unchecked.length > 0 ? [`Not checked: ${unchecked.join('; ')}`] : [],
  ];
}

function messagesOfRepairs({repairs, snap}: Reading): Message[] {
  // Kits are joined unasked, so this would be said of most of them.
  const all = repairs.filter((line) => !line.startsWith('joined nothing: the model')).map(noteOf);
  // A snap that had to be chosen is wider than a file's rounding, and may well show.
  const routine = all.filter(({text, advice}) =>
    ROUTINE.test(text) && advice?.length === 0 && !(snap && text.startsWith('Snapped')));
  if (routine.length < 2) return all;
  return [...all.filter((one) => !routine.includes(one)), {
    kind: 'note', text: counted(routine.length, 'routine step') + ' in reading the model',
    details: routine.map(({text}) => text),
  }];
}

export function messagesOf({failure, reading, unfolding, report, kit, viewer}: Answer): Message[] {
  const lines = (kind: Message['kind'], list: string[] = []): Message[] =>
    list.map((line) => messageOf(kind, line));
  return [
    ...failure ? [failureMessage(failure)] : [],
    ...lines('failure', report?.faults),
    ...lines('note', report && passesOf(report)),
    ...lines('warning', kit?.warnings),
    ...lines('warning', typeof viewer === 'object' ? [`no picture: ${viewer.message}`] : []),
    ...unfolding?.notes.map(noteOf) ?? [],
    ...reading ? messagesOfRepairs(reading) : [],
  ];
}

export function summaryOf({failure, unfolding, report, kit}: Answer): string {
  const figures = report ?? unfolding;
  if (failure || !figures) return '';
  const pieces = counted(figures.pieces, 'piece');
  if (kit) {
    return `${pieces} on ${counted(kit.sheets, 'sheet')}, ${counted(kit.seams, 'seam')} to glue.` +
      `\nFinished size ${kit.size.map((side) => rounded(side, 3)).join(' × ')} mm.`;
  }
  if (report && report.status !== 'success') return 'Not a valid net.';
  const kind = unfolding ? `${METHODS[unfolding.method]}, genus ${unfolding.genus}` : 'A valid net';
  return `${kind}: ${pieces}, ${counted(figures.faces, 'face')}, cut length ` +
    `${rounded(figures.cut)}${figures.neck ? `, neck ${rounded(figures.neck)}` : ''}.`;
}
