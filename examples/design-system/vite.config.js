import vue from '@vitejs/plugin-vue';
import elements from 'vue-element-bridge/vite';

export default {
  plugins: [vue(), elements({ prefix: 'acme' })],
  // dist/acme.js for bundlers, and dist/acme.iife.js for a script tag. Each has Vue inside.
  build: { lib: { entry: 'src/main.js', name: 'acme', fileName: 'acme', formats: ['es', 'iife'] } },
};
