import { readmeOf } from "../../examples/readme";
import { hosts } from "../../support/hosts";
import { outputOf } from "../../support/processes";

const readme = readmeOf("opentelemetry");
beforeAll(readme.build);

test.each(hosts)("on $name, 50 traces at once each have every span under the right parent", async (host) => {
  const onHost = (command) => (host.node ? command.replace(/^java /, "node ../../dist/bin.cjs run ") : command);
  expect(await outputOf(readme.run(host, onHost))).toBe(
    "300 spans\n50 x request(audit, quote(price(count), reserve))\n",
  );
});
