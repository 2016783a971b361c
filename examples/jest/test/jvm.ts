import { join } from "node:path";
import { importClass, type JavaClass, Jvm } from "tsjni";
import { Postage } from "../src/postage";

// Jest runs this once per test file, and several files may share a process. The first launches, and the rest link.
Jvm.builder().classpath(join(__dirname, "../build/classes")).standIn("post").link(Postage).launchOnce();

export const JavaPostage: JavaClass = importClass("com.example.post.Postage");
