import 'fake-indexeddb/auto';
import { Service } from '../../engine/service.js';
import { boxText } from '../box-text.js';
import { Database } from '../database.js';
import { exampleWorkspace } from '../example.js';
import { createLab } from '../lab.js';

/** Stands in for the worker: the real service, answering later and on copies. */
export function connectInProcess() {
  const service = new Service();
  const remote =
    (name) =>
    async (...args) => {
      await new Promise((resolve) => setTimeout(resolve));
      return service[name](...(name === 'listen' ? args : structuredClone(args)));
    };
  return { service: new Proxy({}, { get: (_, name) => remote(name) }), close() {} };
}

/** The app without a page, showing the example. */
export function openLab(connect = connectInProcess) {
  const lab = createLab(connect, new Database());
  lab.actions.restore(exampleWorkspace());
  const state = () => lab.store.getState();
  const find = (name) => state().workspace.multisets.find((multiset) => multiset.name === name);
  return {
    ...lab,
    state,
    id: (name) => find(name).id,
    text: (name) => boxText(find(name)),
    async result() {
      await lab.analysis.refresh();
      return state().report?.result?.text;
    },
  };
}
