#pragma once

#include <csignal>

namespace tsjni {

// Node sets and resets signal handlers as if it were alone in the process. From the first call on, HotSpot keeps those
// that it runs on, and gets back any other when Node has done with it. Where Java owns the process, it keeps all.
void shareSignals(bool javaOwnsProcess);

// Node's `sigaction`.
int setNodeSignalAction(int signal, const struct sigaction* action, struct sigaction* before);

// Does what SIGCHLD would, whoever has that signal by now.
void tellNodeOfChildExit();

}  // namespace tsjni
