import { rmSync } from "node:fs";

export default function tearDown(): void {
  rmSync(process.env.TEST_FIXTURES as string, { recursive: true, force: true });
}
