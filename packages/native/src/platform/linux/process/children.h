#pragma once

#include <sys/types.h>

namespace tsjni {

// Node's `fork`. Java opens its files and sockets without O_CLOEXEC, and closes them in its own children. This does
// the same for Node's. And the JDK resets SIGCHLD when it first starts a process, so a thread waits for each child, as
// one does for Java's.
pid_t forkForNode();

}  // namespace tsjni
