import { defineComponent, ref } from 'vue';
import { createAPI, defineElement, wrap } from 'vue-element-bridge';

const Picker = defineComponent({
  props: { size: { type: Number, required: true }, modelValue: String },
  emits: {
    valuePicked: (_value: string) => true,
    moved: (_x: number, _y: number) => true,
    close: (_saved: boolean) => true,
  },
  methods: {
    show(_animated: boolean) {},
    count: () => 1,
  },
});

export const PickerElement = defineElement('my-picker', Picker, {
  form: true,
  events: { moved: { bubbles: true } },
});
const element = new PickerElement();
element.size = 2;
element.value satisfies string | undefined;
element.count() satisfies number;
element.validity satisfies ValidityState;
element.vueComponent?.size satisfies number | undefined;
element.addEventListener('value-picked', ({ detail }) => detail satisfies string);
element.addEventListener('moved', ({ detail }) => detail satisfies [number, number]);
element.addEventListener('click', ({ clientX }) => clientX satisfies number);
document.body.append(element);
// @ts-expect-error The size is a number.
element.size = 'large';
// @ts-expect-error No such member.
element.colour = 'red';
// @ts-expect-error The detail is a string.
element.addEventListener('valuePicked', ({ detail }) => detail satisfies number);
// @ts-expect-error That option is for Vue 2.
wrap(Picker, { root: {} });

const lazy = new (wrap(async () => ({ default: Picker }), { detail: 'array' }))();
lazy.addEventListener('valuePicked', ({ detail }) => detail satisfies [string]);
// @ts-expect-error It is no form control.
lazy.validity;

export const api = createAPI(Picker);
api
  .create({ size: 1, onValuePicked: (value) => value.trim(), $class: 'wide' }, (h) => h('p', 'Hi'))
  .show(true)
  .count() satisfies number;
api.create(
  {
    $props: { size: ref(1), modelValue: 'memberName' },
    $events: { moved: (x, y) => x + y, close: 'onClose' },
  },
  true,
);
api.open({ size: 1 }) satisfies Promise<boolean | undefined>;
// @ts-expect-error The size is a number.
api.create({ size: 'large' });
// @ts-expect-error No such prop.
api.create({ colour: 'red' });
// @ts-expect-error The payload is a string.
api.create({ onValuePicked: (_value: number) => {} });
// @ts-expect-error No such event.
api.create({ $events: { picked() {} } });
// @ts-expect-error Its own show takes a boolean.
api.create().show('now');
// @ts-expect-error The size is a number.
api.create().$updateProps({ size: 'large' });
// @ts-expect-error The payload is a boolean.
api.open() satisfies Promise<string | undefined>;
