import { expect, it } from 'vitest';
import { confirm, loading, setHeader, toast } from 'vue-element-bridge';

it('may end with everything still showing', async () => {
  const handles = [setHeader('Home'), toast('Hi'), loading(), confirm('Sure?')];
  expect(await Promise.all(handles.map(({ element }) => element.updateComplete))).toEqual([
    true,
    true,
    true,
    true,
  ]);
});
