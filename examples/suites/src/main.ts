import { money } from "@example/money";
import { text } from "@example/text";
import { importClass, Jvm, suite } from "tsjni";

Jvm.builder().classpath("build/classes").link(suite(money, text)).launch();

console.log(importClass("com.example.shop.Listing").describe("Tea Pot, Large", ["red", "green", "blue"], 1990));
