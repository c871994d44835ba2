import { sections } from './samples.js';

const main = document.querySelector('main');
const template = document.querySelector('#sample');

/** A function's body, without its indentation. */
function sourceOf(run) {
  const lines = String(run).split('\n').slice(1, -1);
  const indent = lines[0].search(/\S/);
  return lines.map((line) => line.slice(indent)).join('\n');
}

/** Every odd piece of the split is a comment, a string or a keyword. */
const highlight = (source) =>
  source.split(/(\/\/.*|'[^']*'|`[^`]*`|\b(?:await|const|if|new|true|null)\b)/).map((text, index) => {
    if (index % 2 === 0) return text;
    const className = text.startsWith('//') ? 'comment' : /^\w/.test(text) ? 'keyword' : 'string';
    return Object.assign(document.createElement('span'), { className, textContent: text });
  });

for (const [heading, samples] of Object.entries(sections)) {
  main.append(Object.assign(document.createElement('h2'), { textContent: heading }));
  for (const { title, text, run } of samples) {
    const sample = template.content.firstElementChild.cloneNode(true);
    const find = (selector) => sample.querySelector(selector);
    find('h3').textContent = title;
    find('p').textContent = text;
    find('code').append(...highlight(sourceOf(run)));
    find('button').ariaLabel = `Try it: ${title}`;
    find('button').addEventListener('click', () => run({ stage: find('.stage'), code: find('pre') }));
    main.append(sample);
  }
}

function toggle(id, isOn, apply) {
  const button = document.getElementById(id);
  button.ariaPressed = isOn;
  button.addEventListener('click', () => apply((button.ariaPressed = isOn = !isOn)));
}

const root = document.documentElement;
toggle(
  'scheme',
  matchMedia('(prefers-color-scheme: dark)').matches,
  (isDark) => (root.style.colorScheme = isDark ? 'dark' : 'light'),
);
toggle('direction', false, (isRtl) => (root.dir = isRtl ? 'rtl' : 'ltr'));
