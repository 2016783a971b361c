export { mavenClasspath } from "../../scripts/maven";
