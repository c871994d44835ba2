// Views with none of our look. They have only the names by which the services' tests find a button or a text.
export const plainViews = {
  toast: {
    props: ['message', 'title', 'count', 'dismissible', 'actionLabel'],
    emits: ['action', 'close'],
    template: `<div part="toast" style="display: flex; gap: 8px; padding: 12px; background: Canvas">
      <b v-if="title">{{ title }}</b>
      <p part="message" style="flex: 1; margin: 0"><slot>{{ message }}</slot></p>
      <i v-if="count > 1">×{{ count }}</i>
      <button v-if="actionLabel" part="action" style="background: Canvas; color: CanvasText" @click="$emit('action')">{{ actionLabel }}</button>
      <button v-if="dismissible" part="close" aria-label="Close" @click="$emit('close')"></button>
    </div>`,
  },
  loader: { props: ['text'], template: '<p><slot>{{ text }}</slot></p>' },
};
