// What crosses in a service: the types of Reactor, RxJava and Mutiny, Spring's proxies, and graphs in both heaps.
import { testCases } from "../support/cases";
import { mavenClasspath } from "../support/maven";
import { librariesOfServices } from "./jars";

testCases(__dirname, "crossing", { jars: () => mavenClasspath(librariesOfServices()), flags: ["--values", "json"] });
