#pragma once

#include <cstddef>
#include <functional>
#include <span>

struct uv_loop_s;

// How Node shares a process with the JVM.
namespace tsjni {

// Puts tsjni between Node and the system's functions by which Node would act on the whole process.
void interceptNodeImports();

// Node sets and resets signal handlers as if it were alone in the process. From the first call on, HotSpot keeps those
// that it runs on, and gets back any other when Node has done with it. Where Java owns the process, it keeps all.
void shareSignals(bool javaOwnsProcess);

// The JDK resets SIGCHLD when it prepares to start processes, and the children that Node has started so far depend on
// that signal. If there may be any, this has the JDK prepare now, and mends the signal afterwards.
void keepChildSignal(const std::function<void()>& prepareJdk);

// Sleeps until the loop has an event, and handles none. A negative time is no limit.
void waitForEvents(uv_loop_s* loop, int milliseconds);

// The calling thread's copy of Node's thread-local variables.
std::span<std::byte> threadLocalsOfNode();

}  // namespace tsjni
