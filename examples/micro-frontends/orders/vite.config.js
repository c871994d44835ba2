import vue from '@vitejs/plugin-vue2';
import { subApp } from '../sub-app.config.mjs';

export default subApp('orders', vue());
