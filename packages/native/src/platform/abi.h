#pragma once

#include "this_system.h"

struct JNIEnv_;

// What the stub, the addon and the embedding call in each other. Stubs that users have built call the
// addons of later releases, so the first two may never change.

// Starts Node on a thread of its own, and returns when its main script has. Null, or why it failed.
using TsjniStartNode = const char* (*)(int count, const char* const* arguments, const char* script);

// In the addon. Both leave a Java exception pending on failure. `start` is null unless the embedding is global.
TSJNI_EXPORT void tsjni_start(JNIEnv_* java, const char* runtimeDirectory, TsjniStartNode start);
TSJNI_EXPORT void tsjni_load(JNIEnv_* java, const char* libraryDirectory);

// In the embedding.
TSJNI_EXPORT const char* tsjni_start_node(int count, const char* const* arguments, const char* script);
TSJNI_EXPORT int tsjni_node_main(int count, char** arguments);
