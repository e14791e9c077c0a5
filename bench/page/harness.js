import './page.css';
import { ACTIONS } from './actions.js';
import { loadData } from './data.js';
import { nextTask, rest, settle } from './frames.js';
import { SHAPES } from './shapes.js';

/**
 * Offers the steps of one sample to the runner, as the global `bench`.
 *
 * `mount(view, scene)` is the subject. It puts a list in `view` and gives `{ jumpTo(index, align), append(items),
 * prepend(items) }`; v-list's and the grids give `sortBy(key)`, `filter(text)`, `update(items)`, `remove(items)` and
 * `count()`, and v-list's alone `removeOne(id)`, `selectAll()` and `countSelected()`. For what a reader does, they give
 * `headerOf(key)`, and `type(text)` and `done()` where that is more than `filter` and takes longer than the call.
 */
export function serve(mount) {
  let steps;
  globalThis.bench = {
    async prepare({ action, scene: description, frames, index }) {
      const scene = { ...description, ...SHAPES[description.shape], ...(await loadData(description)) };
      // Both are kept reachable, so that a heap reading neither loses the list nor credits it with freed data.
      this.scene = scene;
      this.lists = [];
      const mountInView = () => {
        this.lists.push(mount(document.getElementById('view'), scene));
        return this.lists.at(-1);
      };
      steps = await ACTIONS[action]({ scene, frames, index, mount: mountInView });
      await settle(1);
    },
    async act() {
      // The work belongs in a task of the page, not in the debugger's command.
      await nextTask();
      await steps.act();
      await settle();
      return steps.readings?.();
    },
    rest,
    settle: () => settle(),
    findFault: () => steps.findFault(),
    confirm: () => steps.confirm?.(),
  };
}
