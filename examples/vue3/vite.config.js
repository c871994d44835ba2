import vue from '@vitejs/plugin-vue';

// The styles of a `.ce.vue` file go into its `styles`, not into the page.
export default { plugins: [vue()] };
