#pragma once

#include <csignal>

namespace tsjni {

// Node's `sigaction`.
int setNodeSignalAction(int signal, const struct sigaction* action, struct sigaction* before);

// Does what SIGCHLD would, whoever has that signal by now.
void tellNodeOfChildExit();

}  // namespace tsjni
