#pragma once

namespace tsjni {

using Callback = void (*)(void* data);

}  // namespace tsjni
