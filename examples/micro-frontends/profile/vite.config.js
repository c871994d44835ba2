import vue from '@vitejs/plugin-vue';
import { subApp } from '../sub-app.config.mjs';

const compilerOptions = { isCustomElement: (tag) => tag === 'user-badge' };

export default subApp('profile', vue({ template: { compilerOptions } }));
