// Runs before the script of a worker thread or a forked process that a library starts.
import { confineResolution } from "./11-host/node/confinement";

confineResolution();
