cmake_minimum_required(VERSION 3.18)
project(tsjni CXX ASM)

# scripts/native.ts passes these.
set(TSJNI_CPU "x64" CACHE STRING "The CPU that the compiler is for: x64 or arm64")
set(TSJNI_JAVA_HOME "" CACHE PATH "A JDK, for jni.h")
set(TSJNI_ADDON_API "" CACHE PATH "The folder of node-addon-api")
set(TSJNI_ENGINE_HEADERS "" CACHE PATH "The headers of the default engine")
set(TSJNI_ENGINE_22_HEADERS "" CACHE PATH "The headers of the engine 22, if this CPU has one")
set(TSJNI_NODE_HEADERS "" CACHE STRING "The headers of stock Nodes, as a list of major=folder")
set(TSJNI_SANITIZE "" CACHE STRING "The sanitizers to build with, as -fsanitize takes them")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_CXX_FLAGS_RELEASE "-O2")
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY "${CMAKE_BINARY_DIR}/out")
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${CMAKE_BINARY_DIR}/out")

set(system src/platform/linux)
set(cpu ${system}/${TSJNI_CPU})

add_compile_options(-Wall -Wextra -fno-rtti -fno-plt -fsigned-char "-ffile-prefix-map=${CMAKE_SOURCE_DIR}=.")
include_directories(src ${cpu})
include_directories(SYSTEM "${TSJNI_JAVA_HOME}/include" "${TSJNI_JAVA_HOME}/include/linux")

# The engine calls this between any two instructions, so no sanitizer may add to it.
add_library(shim SHARED ${system}/engine/shim.cc ${cpu}/tls_base.S)
set_target_properties(shim PROPERTIES PREFIX "" OUTPUT_NAME tsjni-shim)
target_link_options(shim PRIVATE "-Wl,--version-script=${CMAKE_SOURCE_DIR}/${system}/engine/shim.map")

add_library(system OBJECT ${system}/system.cc)
if(TSJNI_SANITIZE)
  add_compile_options(-g -fno-omit-frame-pointer -fsanitize=${TSJNI_SANITIZE} -fno-sanitize-recover=all)
  add_link_options(-fsanitize=${TSJNI_SANITIZE})
else()
  # These would get past the functions that a sanitizer replaces.
  target_sources(system PRIVATE ${system}/oldest/functions.cc ${system}/oldest/versions.S)
endif()
# Before glibc 2.34 these two have the functions, and must come before the C library.
link_libraries(-Wl,--push-state,--no-as-needed -l:libpthread.so.0 -l:libdl.so.2 -Wl,--pop-state)

function(tsjni_module name file)
  add_library(${name} MODULE ${ARGN})
  set_target_properties(${name} PROPERTIES PREFIX "" OUTPUT_NAME "${file}" SUFFIX "")
  target_link_libraries(${name} PRIVATE system)
endfunction()

add_library(local_scope OBJECT ${system}/loading/local_scope.cc)
add_library(loading OBJECT src/stub/engine_files.cc ${system}/loading/loading.cc)
tsjni_module(stub stub.so src/stub/stub.cc)
target_link_libraries(stub PRIVATE loading local_scope)
add_executable(node src/stub/node.cc)
target_link_libraries(node PRIVATE loading local_scope system)

file(GLOB addon_sources CONFIGURE_DEPENDS
  src/addon/*.cc src/host/*.cc src/inbound/*.cc src/jni/*.cc src/outbound/*.cc src/runtime/*.cc src/values/*.cc
  ${system}/process/*.cc ${system}/thunk.cc ${cpu}/addon_* ${cpu}/thunk_entry.S)
tsjni_module(addon tsjni.node ${addon_sources})
target_include_directories(addon SYSTEM PRIVATE "${TSJNI_ADDON_API}" "${TSJNI_ENGINE_HEADERS}")
target_compile_definitions(addon PRIVATE NAPI_VERSION=9 NAPI_DISABLE_CPP_EXCEPTIONS NODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS)
# Node closes a worker's addons when it ends, and Java may still call into this one.
target_link_options(addon PRIVATE -Wl,-soname,libtsjni-addon.so.1 -Wl,-z,nodelete)
# A call passes through a dozen small functions in as many files.
set_target_properties(addon PROPERTIES INTERPROCEDURAL_OPTIMIZATION_RELEASE ON)
target_link_libraries(addon PRIVATE local_scope)

# V8 and libnode have no stable ABI. The symbols of both come from the process.
foreach(pair IN LISTS TSJNI_NODE_HEADERS)
  string(REGEX MATCH "^([0-9]+)=(.*)$" _ "${pair}")
  tsjni_module(v8_${CMAKE_MATCH_1} v8-${CMAKE_MATCH_1}.so src/v8/engine.cc)
  target_include_directories(v8_${CMAKE_MATCH_1} SYSTEM PRIVATE "${CMAKE_MATCH_2}")
endforeach()

function(tsjni_embedding name headers)
  tsjni_module(${name} ${name}.so src/embed/embed.cc src/v8/engine.cc)
  target_include_directories(${name} SYSTEM PRIVATE "${headers}")
  target_compile_definitions(${name} PRIVATE TSJNI_EMBEDDED ${ARGN})
endfunction()

tsjni_embedding(embed "${TSJNI_ENGINE_HEADERS}" TSJNI_OFFICIAL_NODE)

if(TSJNI_ENGINE_22_HEADERS)
  tsjni_embedding(embed-22 "${TSJNI_ENGINE_22_HEADERS}")
  add_library(tsjni-compat SHARED ${system}/engine/compat.cc)
  set_target_properties(tsjni-compat PROPERTIES CXX_VISIBILITY_PRESET default)
endif()
