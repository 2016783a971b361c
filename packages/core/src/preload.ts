// Runs before the script of a worker thread or a forked process that a library starts.
import { stayAnchored } from "./15-host/node/anchor";
import { confineResolution } from "./15-host/node/confinement";
import { joinEngine } from "./15-host/node/engine-workers";

confineResolution();
joinEngine(`--require=${__filename}`);
stayAnchored(__dirname);
