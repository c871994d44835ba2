import vue from '@vitejs/plugin-vue';

// Without a fallback to index.html, a missing file of the API is a real 404.
export default { plugins: [vue()], appType: 'mpa' };
