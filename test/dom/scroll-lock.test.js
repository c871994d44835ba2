import * as library from 'vue-element-bridge';
import {
  afterTest,
  boxOf,
  expect,
  isScrollLocked,
  nextFrame,
  page,
  press,
  settle,
} from '../support/index.js';
import { resetServices } from '../support/services.js';

resetServices(library);

describe('the scroll lock', () => {
  const pages = {
    'with a scrollbar': 'main { height: 5000px }',
    'without one': '',
    'where the body sets the overflow':
      'html, body { height: 100%; margin: 0 } body { overflow: auto } main { height: 5000px }',
    'where the root does': 'html { overflow-y: scroll } main { height: 5000px }',
  };
  for (const [name, css] of Object.entries(pages)) {
    it(`holds the page where it is, ${name}`, async () => {
      const main = page(`<main>Content</main><style>${css}</style>`);
      const fixed = page('<div style="position: fixed; inset: auto 0 0">Bar</div>');
      afterTest(() => scrollTo(0, 0));
      scrollTo(0, 700);
      await nextFrame();
      const layout = () => [boxOf(main).width, boxOf(main).top, boxOf(fixed).width];
      const before = layout();

      const job = library.loading();
      await press('PageDown', 'ArrowDown');
      expect(isScrollLocked()).to.be.true;
      expect(layout()).to.eql(before);
      job.close();
      await settle();
      expect(isScrollLocked()).to.be.false;
      expect(layout()).to.eql(before);
    });
  }
});
