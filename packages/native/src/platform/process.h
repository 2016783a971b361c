#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <string>

#include "platform/entered_locals.h"
#include "platform/internals.h"

struct uv_loop_s;

// How Node shares a process with the JVM.
namespace tsjni {

// Puts tsjni between Node and the system's functions by which Node would act on the whole process.
void interceptNodeImports(FindAddonLocals findLocals);

// For a process in which the stub has opened the engine: notes how that went.
void probeEngine();

// Node sets and resets signal handlers as if it were alone in the process. From the first call on, HotSpot keeps those
// that it runs on, and gets back any other when Node has done with it. Where Java owns the process, it keeps all.
// `loop` is that of the calling thread.
void shareSignals(bool javaOwnsProcess, uv_loop_s* loop);

// The JDK resets SIGCHLD when it prepares to start processes, and the children that Node has started without tsjni
// depend on that signal. If there are or will be such, this has the JDK prepare now, and mends the signal afterwards.
void keepChildSignal(const std::function<void()>& prepareJdk);

// Probes what the next three functions use of libuv's private fields. Gives what they cannot do without, or null.
const Essential* probeEvents(uv_loop_s* loop);
// How long the loop may sleep. The system is told of some sources of events only when libuv polls.
int timeToSleep(const uv_loop_s* loop);
// Sleeps until the loop has an event, and handles none. It needs no lock. A negative time is no limit.
// Where an event cannot be seen without taking it, that is the result, which `returnEvent` must get under the lock.
void* waitForEvent(uv_loop_s* loop, int milliseconds);
void returnEvent(uv_loop_s* loop, void* taken);

// Makes the JVM's exit end the process without destroying anything under the feet of Node's threads.
void exitWithoutDestructors();
// The callback runs when Node ends the process, before anything of the JVM is destroyed.
void atNodeExit(void (*callback)(int status));

// For a Node that hides ICU's functions: the system gives it this locale, should it not have asked yet. True if that is
// the system's own anyway.
bool offerLocale(const std::string& languageTag);

// The calling thread's copy of Node's thread-local variables.
std::span<std::byte> threadLocalsOfNode();

}  // namespace tsjni
