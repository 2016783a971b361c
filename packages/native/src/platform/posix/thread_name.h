#pragma once

namespace tsjni {

void nameThisThread(const char* name);

}  // namespace tsjni
