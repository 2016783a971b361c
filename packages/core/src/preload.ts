// Runs before the script of a worker thread or a forked process that a library starts.
import { confineResolution } from "./host/confinement";

confineResolution();
