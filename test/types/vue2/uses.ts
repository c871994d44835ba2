// Compiled in a project that has only Vue 2.
import Vue, { defineComponent } from 'vue';
import bridge, { createAPI, defineElement } from 'vue-element-bridge/vue2';

const Dialog = defineComponent({
  props: { size: { type: Number, required: true } },
  emits: { close: (_saved: boolean) => true },
  methods: { count: () => 1 },
});

declare module 'vue/types/vue' {
  interface Vue {
    $createDialog: ReturnType<typeof createAPI<typeof Dialog>>['create'];
  }
}

Vue.use(bridge, { apiPrefix: '$open-' });
Vue.createAPI(Dialog, ['close'], true);
Vue.$loading.hide();
window.createApi.toast('Hi');

defineComponent({
  created() {
    this.$confirm('Sure?') satisfies Promise<boolean>;
    this.$createDialog({ size: 1, onClose: (saved) => saved satisfies boolean })
      .show()
      .count();
    // @ts-expect-error No such option.
    this.$setHeader({ titel: 'Home' });
    // @ts-expect-error The size is a number.
    this.$createDialog({ size: 'large' });
  },
});

createAPI(Dialog).open() satisfies Promise<boolean | undefined>;

const element = new (defineElement('my-dialog', Dialog, { root: () => ({}) }))();
element.size = element.count();
element.addEventListener('close', ({ detail }) => detail satisfies boolean);
// @ts-expect-error The size is a number.
element.size = 'large';
// @ts-expect-error That option is for Vue 3.
defineElement('my-other', Dialog, { form: true });

const Extended = Vue.extend({ props: { size: Number }, methods: { count: () => 1 } });
new (defineElement('my-extended', Extended))().count() satisfies number;
createAPI(Extended)
  .create({ size: 1, onChange() {} })
  .count() satisfies number;
createAPI({ render: () => null }).create({ anything: 1 });
