// Runs before the script of a worker thread or a forked process that a library starts.
import { stayAnchored } from "./11-host/node/anchor";
import { confineResolution } from "./11-host/node/confinement";
import { inheritNodeEnv } from "./11-host/node/node-env";

confineResolution();
inheritNodeEnv();
stayAnchored(__dirname);
