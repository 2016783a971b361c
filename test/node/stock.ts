import { runGroups } from "./scripts/groups";

// The manual's difference: Node's own stream can be ended only once, and a socket is then shut down.
const stdout = process.stdout as typeof process.stdout & { _undestroy(): void };
if (stdout._final) stdout._final = (done) => done();
const { emit } = stdout;
stdout.emit = (event, ...values) => {
  if (event === "close") stdout._undestroy();
  return emit.call(stdout, event, ...values);
};

await runGroups(process.argv[2], process.argv[3]);
process.exit();
