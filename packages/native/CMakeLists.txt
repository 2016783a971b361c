cmake_minimum_required(VERSION 3.18)
project(tsjni CXX ASM)

# scripts/native.ts passes these.
set(TSJNI_SYSTEM "linux" CACHE STRING "The folder of src/platform that the compiler is for")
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

set(system src/platform/${TSJNI_SYSTEM})
set(cpu ${system}/${TSJNI_CPU})
set(posix src/platform/posix)

add_compile_options(-Wall -Wextra -fno-rtti -fsigned-char "-ffile-prefix-map=${CMAKE_SOURCE_DIR}=.")
include_directories(src ${system} ${cpu})
include_directories(SYSTEM "${TSJNI_JAVA_HOME}/include")

file(GLOB addon_sources CONFIGURE_DEPENDS
  src/addon/*.cc src/host/*.cc src/inbound/*.cc src/jni/*.cc src/outbound/*.cc src/runtime/*.cc src/values/*.cc
  src/platform/*.cc ${system}/process/*.cc)

function(tsjni_use_node_api name)
  target_include_directories(${name} SYSTEM PRIVATE "${TSJNI_ADDON_API}" "${TSJNI_ENGINE_HEADERS}")
  target_compile_definitions(${name} PRIVATE NAPI_VERSION=9 NAPI_DISABLE_CPP_EXCEPTIONS NODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS)
endfunction()

# It is linked with the system's target `system`.
function(tsjni_module name file)
  add_library(${name} MODULE ${ARGN})
  set_target_properties(${name} PROPERTIES PREFIX "" OUTPUT_NAME "${file}" SUFFIX "")
  target_link_libraries(${name} PRIVATE system)
endfunction()

# V8 has no stable ABI. Each system has a function tsjni_v8(major headers).
macro(tsjni_v8_for_each_node)
  foreach(pair IN LISTS TSJNI_NODE_HEADERS)
    string(REGEX MATCH "^([0-9]+)=(.*)$" _ "${pair}")
    tsjni_v8(${CMAKE_MATCH_1} "${CMAKE_MATCH_2}")
  endforeach()
endmacro()

include(${system}/targets.cmake)
