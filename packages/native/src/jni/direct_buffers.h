#pragma once

#include <jni.h>
#include <node_api.h>

#include "jni/side.h"

namespace tsjni {

// ArrayBuffers over the memory of direct buffers. Each keeps its buffer alive for as long as its memory is in use, also
// after a transfer. Both give null for a buffer that is not direct.

// V8 counts this one's bytes towards its next collection.
napi_value viewWhole(Side& side, JNIEnv* java, jobject buffer);
// For a slice or a duplicate, whose memory is counted already. Counting it again would cost a collection per 64 MB.
napi_value viewPart(Side& side, JNIEnv* java, jobject buffer);

// The buffer that this one is a slice or a duplicate of, or else itself.
jobject rootOf(JNIEnv* java, jobject buffer);

// Lets go of the buffers whose parts V8 has collected.
void sweepParts(JNIEnv* java);

}  // namespace tsjni
