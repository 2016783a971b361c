import { javaFunction } from "tsjni";

javaFunction("DefaultPackageTest::where", () => "top");
javaFunction("DefaultPackageTest$Nested::where", () => "nested");
