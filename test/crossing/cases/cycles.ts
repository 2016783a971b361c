import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { collectGarbage, implement, importClass, inBackground, javaClass, opaque, peerOf } from "tsjni";
import { becomes, bindings, check } from "../../conformance/runner";
import { Random } from "../../support/random";
import { bind } from "./bind";

const [Node, Graph] = ["Node", "Graph"].map((name) => importClass(`fixture.${name}`));
const SIZE = 120;

/** The part of a node that TypeScript has. */
class State {
  id = -1;
  edges = [];
}

@javaClass("fixture.Node$Peered")
class Peer extends State {
  idInScript() {
    return this.id;
  }
}
bindings.push(Peer);

const entries = new WeakMap<object, State>();
bind("Node$Keyed::idInScript", (node) => entries.get(node)?.id ?? -1);

class Subclass extends Node {
  state = new State();

  idInScript() {
    return this.state.id;
  }
}

/** Each makes what an edge leads to. */
const KINDS = {
  plain: (id) => new Node(id),
  subclass: (id) => new Subclass(id),
  keyed(id) {
    const node = new Node.Keyed(id);
    entries.set(node, new State());
    return node;
  },
  peered(id) {
    const node = new Node.Peered(id);
    node.idInScript();
    return node;
  },
  callback() {
    const state = new State();
    return implement("java.util.function.Supplier", { get: () => opaque(state) });
  },
  opaque: () => opaque(new State()),
};

function stateOf(kind: string, target): State | undefined {
  if (kind === "subclass") return target.state;
  if (kind === "keyed") return entries.get(target);
  if (kind === "peered") return peerOf(target, Peer);
  if (kind === "callback") return Graph.ask(target);
  return kind === "opaque" ? Graph.ask(() => target) : undefined;
}

const hasSlots = (kind: string) => kind !== "callback" && kind !== "opaque";

function draw(random: Random) {
  // Most edges stay within a cluster, so that there are many cycles, and many are garbage.
  const near = (id) => (random.chance(94) ? id - (id % 6) + random.below(6) : random.below(SIZE));
  const nodes = Array.from({ length: SIZE }, (_, id) => {
    const kind = random.pick(Object.keys(KINDS));
    const some = () => Array.from({ length: random.below(3) }, () => near(id));
    return { id, kind, slots: hasSlots(kind) ? some() : [], edges: kind === "plain" ? [] : some() };
  });
  const roots = () => Array.from({ length: 5 }, () => random.below(SIZE));
  const cuts = nodes.filter(({ slots }) => slots.length > 0 && random.chance(20)).flatMap(({ id }) => [id, 0]);
  return { nodes, cuts, inJava: roots(), inScript: roots() };
}

type Plan = ReturnType<typeof draw>;

function build({ nodes, inJava, inScript }: Plan) {
  const graph = new Graph();
  const targets = nodes.map(({ kind, id }) => KINDS[kind](id));
  const states = nodes.map(({ kind, id, slots, edges }) => {
    if (hasSlots(kind)) graph.watch(targets[id]);
    for (const [slot, to] of slots.entries()) targets[id].set(slot, targets[to]);
    const state = stateOf(kind, targets[id]);
    return state && new WeakRef(Object.assign(state, { id, edges: edges.map((to) => targets[to]) }));
  });
  for (const id of inJava) graph.roots.add(targets[id]);
  return { graph, states, held: inScript.map((id) => targets[id]) };
}

/** Follows the real edges where the plan says that there are some, and gives the ids that it has met. */
function walk({ nodes, inJava, inScript, cuts }: Plan, graph, held): number[] {
  const seen = new Set<number>();
  const visit = (id: number, target) => {
    if (seen.has(id)) return;
    seen.add(id);
    const { kind, slots, edges } = nodes[id];
    const state = kind === "opaque" && target instanceof State ? target : stateOf(kind, target);
    assert.equal((state ?? target).id, id, `The ${kind} node has lost its state.`);
    for (const [at, to] of edges.entries()) visit(to, state.edges[at]);
    const isCut = cuts.some((each, at) => at % 2 === 0 && each === id);
    for (const [slot, to] of slots.entries()) if (slot > 0 || !isCut) visit(to, target.get(slot));
  };
  for (const [at, id] of inJava.entries()) visit(id, graph.roots.get(at));
  for (const [at, id] of inScript.entries()) visit(id, held[at]);
  return [...seen].sort((a, b) => a - b);
}

async function tryGraph(seed: number) {
  const plan = draw(new Random(seed));
  const { graph, states, held } = build(plan);
  graph.start(seed, Int32Array.from(plan.cuts));
  try {
    for (let round = 0; round < 2; round++) await sleep(5).then(collectGarbage);
  } finally {
    await inBackground(graph).stop();
  }
  const reachable = walk(plan, graph, held);
  assert.ok(reachable.length < SIZE);
  const alive = () => ({
    seed,
    inJava: [...graph.alive()],
    inScript: states.flatMap((state, id) => (state?.deref() ? [id] : [])),
  });
  const expected = {
    seed,
    inJava: reachable.filter((id) => hasSlots(plan.nodes[id].kind)),
    inScript: reachable.filter((id) => states[id]),
  };
  // A WeakRef that was read keeps its target until the next turn.
  await becomes(alive, expected, () => sleep(0).then(collectGarbage));
  assert.deepEqual(walk(plan, graph, held), reachable);
}

check("in random graphs that Java's threads change, all that is reachable survives and all else is freed", async () => {
  const first = 100 * Number(process.env.SOAK_SEED ?? 0);
  for (let seed = first; seed < first + (process.env.SOAK_CALLS ? 25 : 4); seed++) await tryGraph(seed);
});

check("an entry that names its own key lasts for as long as Java holds the key", async () => {
  const graph = new Graph();
  const remember = (node) => {
    graph.roots.add(node);
    graph.watch(node);
    entries.set(node, { id: 5, edges: [node] });
  };
  remember(new Node(5));
  for (let round = 0; round < 2; round++) await sleep(0).then(collectGarbage);
  assert.equal(entries.get(graph.roots.get(0)).id, 5);
  graph.roots.clear();
  await becomes(() => graph.alive().length, 0, collectGarbage);
});

check("a callback that only a ClassValue holds survives, with its cycle", async () => {
  const Holder = importClass("fixture.Holder");
  (() => {
    const node = new Node(7);
    node.set(0, implement("java.util.function.Supplier", { get: () => node.id }));
    Holder.keep(node);
  })();
  for (let round = 0; round < 2; round++) await sleep(0).then(collectGarbage);
  assert.equal(Graph.ask(Holder.kept().get(0)), 7);
});
