import { javaFunction } from "tsjni";
import { add } from "./work";

javaFunction("dev.tsjni.benchmarks.peers.Released::add", add);
