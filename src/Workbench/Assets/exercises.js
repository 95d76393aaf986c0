import { call, Latest } from './api.js';
import { banner, block, button, card, download, el, problem, put, row, status } from './dom.js';
import { debounced, Editor } from './editor.js';

const looks = { right: 'yes', review: 'open', missing: 'open' };
const inProlog = ['prolog', 'sld', 'model', 'unify', 'choice', 'evaluate', 'truth-table'];

// A browser may refuse storage, and the page still works then, without drafts.
const drafts = {
  get(key) { try { return localStorage.getItem(key) ?? ''; } catch { return ''; } },
  set(key, text) { try { localStorage.setItem(key, text); } catch { /* as above */ } },
};

const markup = ({ tag, text, children, ...attributes }) =>
  tag ? el(tag, { ...attributes, target: tag === 'a' && '_blank' }, text, children.map(markup)) : text;

const prose = nodes => el('div', { class: 'prose' }, nodes.map(markup));

const passages = list => list.map(passage => [passage.text && el('p', null, passage.text), block(passage.block)]);

function exerciseOf(exercise, title, student) {
  const [judging, feedback, key] = [new Latest(), status(), JSON.stringify([title, student, exercise.id])];
  async function check() {
    try {
      const mark = await judging.call('answer', { id: exercise.id, answer: editor.value, student });
      put(feedback, mark.standing !== 'missing' && [banner(mark.review ? 'open' : looks[mark.standing] ?? 'no', mark.reason,
        mark.standing !== 'review' && !mark.review && el('span', { class: 'fix' }, `${mark.score} of ${exercise.points}`)), passages(mark.details)]);
    } catch (error) {
      if (!error.isReplaced) put(feedback, problem(error));
    }
  }
  const soon = debounced(check, 1200);
  const editor = new Editor(`Your answer to exercise ${exercise.id}`, {
    value: drafts.get(key), rows: ['translate', 'choice', 'unify', 'substitution', 'evaluate'].includes(exercise.kind) ? 2 : 6,
    isLogic: !inProlog.includes(exercise.kind), onsubmit: check,
    oninput: () => {
      drafts.set(key, editor.value);
      judging.drop();
      put(feedback);
      soon();
    },
  });
  return {
    id: exercise.id,
    text: () => `## ${exercise.id}\n${editor.value}\n`,
    element: card([`Exercise ${exercise.id}`, el('span', { class: 'aside' }, `${exercise.points} point${exercise.points === 1 ? '' : 's'}`)],
      prose(exercise.prose), passages(exercise.question), editor.element,
      row(button('Check', check, { class: 'primary' }), el('span', { class: 'aside' }, `Write ${exercise.format}.`)), feedback),
  };
}

const arranged = (all, parents) => all.map(item => {
  const parent = parents.find(({ parts }) => parts.includes(item.id));
  if (!parent) return item.element;
  return parent.parts[0] === item.id && el('div', { class: 'parts' }, el('h2', null, `Exercise ${parent.id}`),
    prose(parent.prose), passages(parent.shared), all.filter(part => parent.parts.includes(part.id)).map(part => part.element));
});

export function exercisesPage() {
  const page = el('div', { class: 'narrow' });
  async function load() {
    const student = drafts.get('student');
    const sheet = await call('sheet', { student });
    if (sheet.exercises.length === 0) {
      return [el('h1', null, 'Exercises'), card('No sheet',
        el('p', null, 'To practise on a sheet, start the workbench with ', el('code', null, 'resolver serve --sheet FILE'), '.'))];
    }
    const all = sheet.exercises.map(exercise => exerciseOf(exercise, sheet.title, sheet.varies ? student : ''));
    const onchange = event => {
      drafts.set('student', event.target.value.trim());
      show();
    };
    return [el('h1', null, sheet.title), prose(sheet.prose),
      row(button('Download my answers', () => download('answers.md', (sheet.varies ? `Variant: ${student}\n\n` : '') + all.map(item => item.text()).join('\n'))),
        sheet.varies && el('label', { class: 'inline' }, 'Your name, for your own variant', el('input', { value: student, onchange })),
        el('span', { class: 'aside' }, 'Drafts stay in this browser.')),
      arranged(all, sheet.parents)];
  }
  const show = async () => put(page, await load().catch(problem));
  show();
  return page;
}
