import { javaFunction, toJs } from "tsjni";

javaFunction("hard.Arenas::first", (bytes) => bytes[0]);
javaFunction("hard.Arenas::firstOfRecord", ({ bytes }) => bytes[0]);
javaFunction("hard.Arenas::firstOfList", ([bytes]) => bytes[0]);
javaFunction("hard.Arenas::firstOfResult", (supplier) => toJs(supplier.get())[0]);
javaFunction("hard.Arenas::firstOfInts", (ints) => ints.get(0));
javaFunction("hard.Arenas::store", (bytes, value) => void bytes.fill(value));
