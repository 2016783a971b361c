import { readFileSync } from "node:fs";
import { join } from "node:path";

export const librariesOfServices = () => readFileSync(join(__dirname, "jars.txt"), "utf8").trim().split("\n");
