#pragma once

#include <atomic>
#include <csignal>

namespace tsjni {

// Each system has these two: the real `sigaction`, and whether code is Node's.
int setSignalAction(int signal, const struct sigaction* action, struct sigaction* before);
bool isInNode(const void* address);

// Set if nothing but SIGCHLD can tell Node that a child has ended.
inline std::atomic<bool> needsChildSignal{false};

// Node's `sigaction`.
int setNodeSignalAction(int signal, const struct sigaction* action, struct sigaction* before);

// Does what SIGCHLD would, whoever has that signal by now.
void tellNodeOfChildExit();

}  // namespace tsjni
