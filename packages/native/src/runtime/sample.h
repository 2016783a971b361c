#pragma once

#include <chrono>
#include <string>

namespace tsjni {

class Realm;

// The frames of the JavaScript that is running now, for a dump. Any thread may ask, without the lock. Empty if no
// JavaScript has answered in time. Otherwise fields that each end in NUL: the id of the thread state and the runtime's
// script, and then the function, script, line and column of each frame.
std::string sampleFrames(Realm& realm, std::chrono::milliseconds keepWaiting);

}  // namespace tsjni
