import { readFileSync } from "node:fs";
import { join } from "node:path";
import { mavenClasspath } from "../support/maven";

export const bothJacksons = () => mavenClasspath(readFileSync(join(__dirname, "jars.txt"), "utf8").trim().split("\n"));
export const FLAGS = ["--values", "json", "--mapper", "fixture.Json::mapper"];
