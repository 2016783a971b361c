import { join } from "node:path";
import { testCases } from "./support/cases";

testCases(join(__dirname, "conformance"), "conformance");
