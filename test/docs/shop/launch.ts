import { importClass, Jvm } from "tsjni";
import { shop } from "./shop";

const classes = process.argv[2];
const jvm = Jvm.builder().classpath(classes).option("-Xmx256m").standIn("shop").link(shop).launch();
console.log(importClass("shop.Prices").quote("tea", 2));
jvm.shutdown();
