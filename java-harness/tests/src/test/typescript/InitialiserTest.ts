import { importClass, type JavaClass, javaFunction } from "tsjni";

const OWNER: string = "dev.tsjni.tests.InitialiserTest$Loading";
const Loading: JavaClass = importClass(OWNER);
const seen: unknown[] = [Loading.EARLY, Loading.RESULT];

javaFunction(`${OWNER}::shout`, (text: string) => text.toUpperCase());
javaFunction(`${OWNER}::seenAtTopLevel`, () => seen);
javaFunction(`${OWNER}::resultNow`, () => Loading.RESULT);
