cmake_minimum_required(VERSION 3.18)
project(tsjni CXX)

# scripts/native.ts passes these.
set(TSJNI_JAVA_HOME "" CACHE PATH "A JDK, for jni.h")
set(TSJNI_ADDON_API "" CACHE PATH "The folder of node-addon-api")
set(TSJNI_ENGINE_HEADERS "" CACHE PATH "The headers of the default engine")
set(TSJNI_NODE_HEADERS "" CACHE STRING "The headers of stock Nodes, as a list of major=folder")
option(TSJNI_SANITIZE "Build with AddressSanitizer and UBSan" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_CXX_FLAGS_RELEASE "-O2")
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY "${CMAKE_BINARY_DIR}/out")
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${CMAKE_BINARY_DIR}/out")

add_compile_options(-Wall -Wextra -fno-rtti -fno-plt "-ffile-prefix-map=${CMAKE_SOURCE_DIR}=.")
include_directories(src)
include_directories(SYSTEM "${TSJNI_JAVA_HOME}/include" "${TSJNI_JAVA_HOME}/include/linux")
if(TSJNI_SANITIZE)
  add_compile_options(-g -fno-omit-frame-pointer -fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
endif()

function(tsjni_module name file)
  add_library(${name} MODULE ${ARGN})
  set_target_properties(${name} PROPERTIES PREFIX "" OUTPUT_NAME "${file}" SUFFIX "")
endfunction()

add_library(engine_files OBJECT src/stub/engine_files.cc)
add_library(local_scope OBJECT src/stub/local_scope.cc)
tsjni_module(stub stub.so src/stub/stub.cc)
target_link_libraries(stub PRIVATE engine_files local_scope ${CMAKE_DL_LIBS})
add_executable(node src/stub/node.cc)
target_link_libraries(node PRIVATE engine_files ${CMAKE_DL_LIBS})

add_library(tsjni-compat SHARED src/compat/compat.cc)
set_target_properties(tsjni-compat PROPERTIES CXX_VISIBILITY_PRESET default)

file(GLOB addon_sources CONFIGURE_DEPENDS
  src/addon/*.cc src/host/*.cc src/inbound/*.cc src/jni/*.cc src/outbound/*.cc src/process/*.cc src/runtime/*.cc
  src/values/*.cc)
tsjni_module(addon tsjni.node ${addon_sources})
target_include_directories(addon SYSTEM PRIVATE "${TSJNI_ADDON_API}" "${TSJNI_ENGINE_HEADERS}")
target_compile_definitions(addon PRIVATE NAPI_VERSION=9 NAPI_DISABLE_CPP_EXCEPTIONS NODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS)
# Node closes a worker's addons when it ends, and Java may still call into this one.
target_link_options(addon PRIVATE -Wl,-soname,libtsjni-addon.so.1 -Wl,-z,nodelete)
# A call passes through a dozen small functions in as many files.
set_target_properties(addon PROPERTIES INTERPROCEDURAL_OPTIMIZATION_RELEASE ON)
target_link_libraries(addon PRIVATE local_scope ${CMAKE_DL_LIBS} pthread)

# V8 and libnode have no stable ABI. The symbols of both come from the process.
foreach(pair IN LISTS TSJNI_NODE_HEADERS)
  string(REGEX MATCH "^([0-9]+)=(.*)$" _ "${pair}")
  tsjni_module(v8_${CMAKE_MATCH_1} v8-${CMAKE_MATCH_1}.so src/v8/engine.cc)
  target_include_directories(v8_${CMAKE_MATCH_1} SYSTEM PRIVATE "${CMAKE_MATCH_2}")
endforeach()

tsjni_module(embed embed.so src/embed/embed.cc src/v8/engine.cc)
target_include_directories(embed SYSTEM PRIVATE "${TSJNI_ENGINE_HEADERS}")
target_compile_definitions(embed PRIVATE TSJNI_EMBEDDED)
