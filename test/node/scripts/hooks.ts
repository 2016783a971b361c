import { AsyncLocalStorage, AsyncResource, createHook, executionAsyncId, triggerAsyncId } from "node:async_hooks";
import { stat } from "node:fs";
import { promisify } from "node:util";
import { turn } from "./harness";

/** What a hook hears of the resource that `start` makes first. */
async function lifeOf(start: (done: () => void) => unknown) {
  const notes: string[] = [];
  const outer = executionAsyncId();
  let mine = 0;
  const note = (event: string) => (id: number) => void (id === mine && notes.push(event));
  const hook = createHook({
    init(id, type, trigger) {
      if (mine !== 0) return;
      mine = id;
      notes.push(`init ${type} ${trigger === outer}`);
    },
    before: note("before"),
    after: note("after"),
    destroy: note("destroy"),
  });
  await new Promise<void>((done) => {
    hook.enable();
    start(() => done(void notes.push(`runs ${executionAsyncId() === mine} ${triggerAsyncId() === outer}`)));
  });
  await turn();
  await turn();
  hook.disable();
  return notes;
}

export const hooks = {
  "follow a timer": () => lifeOf((done) => setTimeout(done)),
  "follow an immediate": () => lifeOf((done) => setImmediate(done)),
  "follow a tick": () => lifeOf((done) => process.nextTick(done)),
  "follow I/O": () => lifeOf((done) => stat(".", done)),
  "follow a resource of the program's": () =>
    lifeOf((done) => {
      const resource = new AsyncResource("MINE");
      resource.runInAsyncScope(done);
      resource.emitDestroy();
    }),
  async "keep, hide and restore a store"() {
    const storage = new AsyncLocalStorage();
    const get = () => storage.getStore();
    const restore = storage.run("kept", () => AsyncLocalStorage.snapshot());
    const later = await storage.run("later", () => promisify(setTimeout)(1).then(() => [get(), storage.exit(get)]));
    return [get(), restore(get), later];
  },
  "leave a timer as it is"() {
    const timer = setTimeout(() => {}, 1e6).unref();
    const found = [timer.hasRef(), timer.refresh() === timer, typeof Number(timer), timer.constructor.name];
    clearTimeout(Number(timer));
    return found;
  },
};
