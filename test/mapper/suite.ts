import { jarsListedIn } from "../support/maven";

export const bothJacksons = () => jarsListedIn(__dirname);
export const FLAGS = ["--values", "json", "--mapper", "fixture.Json::mapper"];
