// Runs before the script of a worker thread or a forked process that a library starts.
import { stayAnchored } from "./15-host/node/anchor";
import { confineResolution } from "./15-host/node/confinement";
import { inheritNodeEnv } from "./15-host/node/node-env";

confineResolution();
inheritNodeEnv();
stayAnchored(__dirname);
