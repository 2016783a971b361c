import { javaFunction } from "tsjni";

const OWNER: string = "dev.tsjni.tests.NamesTest";

const NAMES: string = "größe 名前 $ a$b __ _a a_1 a_00024b __proto__ constructor function record";

for (const name of NAMES.split(" ")) javaFunction(`${OWNER}::${name}`, () => name);
javaFunction("dev.tsjni.tests.Wide::𝒳", () => "𝒳");
