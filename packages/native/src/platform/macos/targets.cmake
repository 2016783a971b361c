# scripts/platforms/macos/toolchain.ts gives TSJNI_ZIG, TSJNI_ZIG_TARGET and TSJNI_FLAGS.
add_compile_options(-fPIC -fvisibility=hidden "$<$<COMPILE_LANGUAGE:CXX>:-std=c++20;-fvisibility-inlines-hidden>")
string(REPLACE ";" "\" \"" flags "${TSJNI_FLAGS}")
set(CMAKE_CXX_FLAGS "\"${flags}\"")
set(CMAKE_ASM_FLAGS "${CMAKE_CXX_FLAGS}")
unset(CMAKE_CXX_STANDARD)
include_directories(${posix})
include_directories(SYSTEM src/platform/jni)

# Node's symbols, and those of the C++ library, come from the process. The script checks that they will be there.
set_property(GLOBAL PROPERTY TARGET_SUPPORTS_SHARED_LIBS TRUE)
set(CMAKE_CXX_OUTPUT_EXTENSION .o)
set(CMAKE_ASM_OUTPUT_EXTENSION .o)
set(CMAKE_CXX_CREATE_SHARED_MODULE "\"${TSJNI_ZIG}\" build-lib -dynamic -target ${TSJNI_ZIG_TARGET} -lc -fstrip \
-fno-compiler-rt -fno-ubsan-rt -fallow-shlib-undefined --cache-dir zig --global-cache-dir zig -femit-bin=<TARGET> <OBJECTS>")

add_library(system OBJECT ${posix}/system.cc ${system}/system.cc)
tsjni_module(stub stub.dylib src/stub/stub.cc src/stub/engine_files.cc ${system}/loading.cc)

tsjni_module(addon tsjni.node ${addon_sources} ${posix}/events.cc ${posix}/jdk.cc ${posix}/signals.cc
  ${posix}/arm64_thunk_entry.S)
tsjni_use_node_api(addon)
target_precompile_headers(addon PRIVATE "$<$<COMPILE_LANGUAGE:CXX>:<uv.h$<ANGLE-R>;<napi.h$<ANGLE-R>>")

function(tsjni_v8 major headers)
  tsjni_module(v8_${major} v8-${major}.dylib src/v8/session.cc)
  target_include_directories(v8_${major} SYSTEM PRIVATE "${headers}")
endfunction()
tsjni_v8_for_each_node()
