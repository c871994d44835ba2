import * as library from 'vue-element-bridge';
import { expect, settle } from '../support/index.js';
import { resetServices } from '../support/services.js';

const { alert, choose, configure, confirm, create, loading, prompt, setHeader, toast } = library;
resetServices(library);

describe('bad input', () => {
  const cases = [
    [() => toast('Hi', { position: 'middle' }), /toast\(\).*"position".*top-start.*"middle"/],
    [() => toast('Hi', { duration: -1 }), /toast\(\).*"duration".*0 or more/],
    [() => toast('Hi', { duration: NaN }), /"duration".*NaN/],
    [() => toast('Hi', { duration: '500' }), /"duration"/],
    [() => toast('Hi', { type: 'danger' }), /"type".*success/],
    [() => toast('Hi', { action: { onClick() {} } }), /"action".*label/],
    [() => toast('Hi', { durration: 1 }), /"durration" is not an option.*duration/],
    [() => toast('Hi', 3000), /toast\(\).*must be an object/],
    [() => toast({ text: 'Hi' }), /toast\(\).*message/],
    [() => toast.promise('soon', { loading: 'Saving' }), /toast\.promise\(\).*promise or a function/],
    [() => toast.promise(Promise.resolve(), {}), /toast\.promise\(\).*"loading"/],
    [() => loading({ target: '#nothing' }), /loading\(\).*"target".*selector.*#nothing/],
    [() => loading({ target: '>>' }), /"target"/],
    [() => loading({ target: document.createElement('p') }), /"target".*in the page/],
    [() => loading({ target: document }), /"target"/],
    [() => loading({ progress: 40 }), /"progress".*0 to 1/],
    [() => loading({ delay: -5 }), /"delay"/],
    [() => loading.during(42), /loading\.during\(\)/],
    [() => alert({}), /alert\(\).*message/],
    [() => confirm('Sure?', { danger: 'yes' }), /confirm\(\).*"danger".*true or false/],
    [() => prompt('Name?', { validate: /x/ }), /prompt\(\).*"validate".*function/],
    [() => prompt('Name?', { signal: new AbortController() }), /"signal".*AbortSignal/],
    [() => setHeader({ actions: ['Share'] }), /setHeader\(\).*"actions"/],
    [() => setHeader({ backHref: 'javascript:alert(1)' }), /"backHref"/],
    [() => setHeader(true), /setHeader\(\)/],
    [() => toast('Hi', { icon: {} }), /"icon"/],
    [() => loading({ bar: true, target: 'body' }), /"bar".*"target"/],
    [() => confirm('Sure?', { onOk: true }), /"onOk".*function/],
    [() => prompt('Name?', { input: { type: 'file' } }), /input.*"type".*textarea/],
    [() => choose('Which?', []), /choose\(\).*choices/],
    [() => choose('Which?', [{ value: 1 }]), /choose\(\).*"label"/],
    [() => choose('Which?', ['A'], { okLabel: 'Go' }), /"okLabel" is not an option/],
    [() => setHeader({ actions: [{ label: 'A', href: 'javascript:1' }] }), /"href".*no script/],
    [() => setHeader({ backFallback: 'data:,' }), /"backFallback"/],
    [() => configure({ locale: 'Chinese (Simplified)' }), /"locale".*zh-CN/],
    [() => create('div'), /create\(\).*tag/],
    [() => create('my-card', { target: '#nothing' }), /create\(\).*"target"/],
    [() => create('my-card', { on: { save: 'save' } }), /"on".*functions/],
    [() => create('my-card', { props: { innerHTML: '<img>' } }), /"props".*innerHTML/],
    [() => create('my-card', { props: JSON.parse('{"__proto__":{}}') }), /"props".*__proto__/],
    [() => configure({ prefix: 'My App' }), /configure\(\).*"prefix"/],
    [() => configure({ labels: { okay: 'Fine' } }), /labels.*"okay".*ok, cancel/],
    [() => configure({ toast: { max: 0 } }), /toast.*"max"/],
  ];
  for (const [call, message] of cases) {
    it(`refuses ${String(call).slice(6)}`, async () => {
      const before = document.documentElement.outerHTML;
      expect(call).to.throw(TypeError, message);
      await settle();
      expect(document.documentElement.outerHTML).to.equal(before);
    });
  }

  it('changes nothing in a refused update, or a refused configure', () => {
    const handle = toast('Kept');
    expect(() => handle.update({ message: 'Lost', duration: -1 })).to.throw(TypeError);
    expect(handle.element.message).to.equal('Kept');
    expect(() => configure({ prefix: 'other', toast: { max: -1 } })).to.throw(TypeError);
    expect(toast('Hi').element.localName).to.equal('app-toast');
  });
});
