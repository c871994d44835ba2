// Each case runs on a native control and on ours, which have to agree.
import { ElForm, ElFormItem, ElInput } from 'element-plus';
import * as library from 'vue-element-bridge';
import { elementsOf } from '../support/elements.js';
import {
  $,
  click,
  expect,
  inside,
  nextFrame,
  page,
  press,
  record,
  rendered,
  settle,
  styleOf,
  type,
  until,
  visit,
} from '../support/index.js';

const { define } = elementsOf(library);

const around = (template, options) =>
  define({ props: ['modelValue'], emits: ['update:modelValue'], template }, { form: true, ...options });
const inputOf = (attributes, options) =>
  around(
    `<input ${attributes} :value="modelValue" @input="$emit('update:modelValue', $event.target.value)">`,
    options,
  );
const fieldOf = (element) => (element.shadowRoot ?? element).querySelector('input') ?? element;

/** Runs `scenario` on a form around each of the two, and gives what it returned for the native one. */
async function compare(attributes, scenario, { rest = '', options } = {}) {
  const results = [];
  for (const markup of [
    `<input name="it" ${attributes}>`,
    ((tag) => `<${tag} name="it"></${tag}>`)(inputOf(attributes, options)),
  ]) {
    const holder = await rendered(`<div><form id="form">${markup}${rest}</div>`);
    const form = holder.firstChild;
    const submitters = [];
    form.addEventListener(
      'submit',
      (event) => (event.preventDefault(), submitters.push(event.submitter?.title ?? null)),
    );
    fieldOf(form.firstChild).focus();
    results.push(await scenario({ form, control: form.firstChild, submitters }));
    holder.remove();
  }
  expect(results[1]).to.eql(results[0]);
  return results[0];
}

for (const shadow of [true, false]) {
  describe(`a form control in ${shadow ? 'shadow' : 'light'} DOM, beside a native one`, () => {
    const options = { shadow };

    for (const [attributes, text] of [
      ['type="email"', 'nope'],
      ['pattern="[a-z]+"', '12'],
      ['type="number" min="5"', '3'],
      ['required', ''],
    ]) {
      it(`is invalid with the same message for ${attributes}`, async () => {
        const [isValid] = await compare(
          attributes,
          async ({ form, control }) => {
            await type(text);
            const flags = [];
            for (const flag in control.validity) if (control.validity[flag]) flags.push(flag);
            return [form.checkValidity(), control.validationMessage, flags, control.matches(':invalid')];
          },
          { options },
        );
        expect(isValid).to.be.false;
      });
    }

    it('takes and drops a custom message', () =>
      compare(
        '',
        ({ form, control }) =>
          ['Taken', ''].map((message) => {
            control.setCustomValidity(message);
            return [form.checkValidity(), control.validationMessage, control.validity.customError];
          }),
        { options },
      ));

    it('fires change once, when the text is committed', async () => {
      const counts = await compare(
        '',
        async ({ form, control }) => {
          const changes = record(form, 'change');
          await type('ab');
          const whileTyping = changes.length;
          await press('Tab');
          control.value = 'By a program';
          await settle();
          return [whileTyping, changes.length];
        },
        { options, rest: '<button>Go</button>' },
      );
      expect(counts).to.eql([0, 1]);
    });

    const forms = {
      'no button': ['', '', [null]],
      'no button, and a second field': ['', '<input>', []],
      'no button, and a checkbox beside it': ['', '<input type="checkbox">', [null]],
      'two buttons': [
        '',
        '<button type="button"></button><button title="a"></button><button title="b"></button>',
        ['a'],
      ],
      'a disabled button': ['', '<button disabled></button><button></button>', []],
      'an image button': ['', '<input type="image" title="a" alt="Go">', ['a']],
      'a button outside': ['', '</form><button form="form" title="a"></button>', ['a']],
      'a checkbox': ['type="checkbox"', '<button title="a"></button>', ['a']],
      'a plain button': ['type="button"', '<button></button>', []],
      'an invalid field': ['required', '<button></button>', []],
    };
    for (const [name, [attributes, rest, expected]] of Object.entries(forms)) {
      it(`does the same on Enter with ${name}`, async () => {
        const scenario = ({ submitters }) =>
          press('Enter')
            .then(nextFrame)
            .then(() => submitters);
        expect(await compare(attributes, scenario, { rest, options })).to.eql(expected);
      });
    }

    for (const name of ['keydown', 'keypress']) {
      it(`submits nothing if the form cancels ${name}`, () =>
        compare(
          '',
          async ({ form, submitters }) => {
            form.addEventListener(name, (event) => event.preventDefault());
            await press('Enter');
            await nextFrame();
            return submitters;
          },
          { options },
        ));
    }

    it('is named by a label that comes later', async () => {
      const control = await rendered(`<${inputOf('', options)} id="late">`);
      const label = await rendered('<label for="late">Name</label>');
      expect(fieldOf(control).ariaLabelledByElements).to.eql([label]);
    });

    it('keeps a group of radio buttons together, and submits one value', async () => {
      const tag = around(
        `<input v-for="size in 'SM'" type="radio" name="size" :checked="size === modelValue" @change="$emit('update:modelValue', size)">`,
        options,
      );
      const form = await rendered(`<form><${tag} name="size" value="S"></${tag}></form>`);
      const changes = record(form, 'change');
      fieldOf(form.firstChild).focus();
      await press('ArrowDown');
      expect([[...new FormData(form)], changes.length]).to.eql([[['size', 'M']], 1]);
    });
  });
}

describe('a form control', () => {
  async function inForm(tag) {
    const form = await rendered(`<form><label for="it">It</label><${tag} id="it" name="it"></${tag}></form>`);
    return [form, form.lastChild];
  }

  it('submits files, and objects as JSON', async () => {
    const [form, control] = await inForm(around('<p></p>'));
    const files = ['a', 'b'].map((name) => new File([name], name));
    const transfer = new DataTransfer();
    for (const file of files) transfer.items.add(file);
    const cases = [
      [files[0], ['a']],
      [files, ['a', 'b']],
      [transfer.files, ['a', 'b']],
      [
        [{ id: 1 }, [2]],
        ['{"id":1}', '[2]'],
      ],
    ];
    for (const [value, expected] of cases) {
      control.value = value;
      expect(new FormData(form).getAll('it').map((entry) => entry.name ?? entry)).to.eql(expected);
    }
  });

  for (const emitsChange of [false, true]) {
    it(`fires one change for a button's choice, ${emitsChange ? 'with' : 'without'} an emit of its own`, async () => {
      const template = `<button @click="$emit('update:modelValue', 5); ${emitsChange} && $emit('change', 5)">5</button>`;
      const [form, control] = await inForm(
        define(
          {
            props: ['modelValue'],
            emits: emitsChange ? ['update:modelValue', 'change'] : ['update:modelValue'],
            template,
          },
          { form: true },
        ),
      );
      const changes = record(form, 'change');
      await click(inside(control, 'button'));
      expect(changes.map(({ target }) => target.value)).to.eql([5]);
    });
  }

  it('is toggled by its label if it is a checkbox', async () => {
    const template = `<input type="checkbox" :checked="modelValue" @change="$emit('update:modelValue', $event.target.checked)">`;
    const [form] = await inForm(define({ props: { modelValue: Boolean }, template }, { form: true }));
    await click(form.firstChild);
    expect([...new FormData(form)]).to.eql([['it', 'on']]);
  });

  it('gets its value back, with its type, when the browser restores the form', async () => {
    const frame = await visit('form.html');
    const holder = frame.frameElement;
    const go = (step) =>
      new Promise((resolve) => (holder.addEventListener('load', resolve, { once: true }), step()));
    const controls = () => [...frame.document.querySelectorAll('any-value')];
    const values = ['Ann', 7, [{ id: 1 }], 'json:1'];
    await Promise.all(
      controls().map((control, index) => Object.assign(control, { value: values[index] }).updateComplete),
    );
    await go(() => frame.location.assign('/test/fixtures/pages/plain.html'));
    await go(() => frame.history.back());
    await until(() => controls()[0].value);
    expect(JSON.stringify(controls().map(({ value }) => value))).to.equal(JSON.stringify(values));
  });
});

describe('an Element Plus form with its CSS in styles alone', () => {
  it('is themed, and is a control of the page', async () => {
    const styles = await (await fetch('/node_modules/element-plus/dist/index.css')).text();
    const tag = define(
      {
        components: { ElForm, ElFormItem, ElInput },
        props: ['modelValue'],
        template: `<el-form><el-form-item label="Mail"><el-input type="email" :model-value="modelValue" @update:model-value="$emit('update:modelValue', $event)" /></el-form-item></el-form>`,
      },
      { form: true, styles },
    );
    const form = page(`<form><${tag} name="mail"></${tag}></form>`);
    await click(await settle().then(() => inside($(tag), 'input')));
    await type('nope');
    expect(styleOf(inside($(tag), 'label')).color).to.equal('rgb(96, 98, 102)');
    expect([[...new FormData(form)], form.checkValidity()]).to.eql([[['mail', 'nope']], false]);
  });
});
