export { jarsListedIn, mavenClasspath } from "../../scripts/maven";
