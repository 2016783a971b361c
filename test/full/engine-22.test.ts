import { join } from "node:path";
import { testCases } from "../support/cases";
import { javaHosts } from "../support/hosts";

testCases(join(__dirname, "../conformance"), "conformance", { flags: ["--engine", "22"], hosts: javaHosts });
