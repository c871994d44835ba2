import './plugin/react.js';
