// What crosses in a service: the types of Reactor, RxJava and Mutiny, Spring's proxies, and graphs in both heaps.
import { testCases } from "../support/cases";
import { jarsListedIn } from "../support/maven";

testCases(__dirname, "crossing", { jars: () => jarsListedIn(__dirname), flags: ["--values", "json"] });
