const FROM = 'vue-element-bridge/element-plus';

const CALLS = ['ElMessage', 'ElNotification', 'ElMessageBox', 'ElLoading'];

interface Resolver {
  type: 'component' | 'directive';
  resolve(name: string): { name: string; from: string } | undefined;
}

/**
 * Makes `unplugin-auto-import` and `unplugin-vue-components` import Element Plus's calls and `v-loading` from this
 * library. List it before `ElementPlusResolver()`, because the first resolver that knows a name wins.
 * @example AutoImport({ resolvers: [ElementServicesResolver(), ElementPlusResolver()] });
 */
export function ElementServicesResolver(): Resolver[] {
  return [
    { type: 'component', resolve: (name) => (CALLS.includes(name) ? { name, from: FROM } : undefined) },
    {
      type: 'directive',
      resolve: (name) => (name === 'Loading' ? { name: 'vLoading', from: FROM } : undefined),
    },
  ];
}
