import { javaFunction } from "tsjni";
import { runCases } from "../conformance/runner";
import "./cases";

javaFunction("fixture.Main::runCases", runCases);
