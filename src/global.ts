import { start } from './plugin/global/index.js';

start();
