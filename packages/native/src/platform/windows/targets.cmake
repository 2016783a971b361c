set(TSJNI_ADAPTERS "" CACHE STRING "The command that runs scripts/platforms/windows/adapters.ts, as a list")
# TSJNI_ENGINE_NODE and each TSJNI_NODE_<major> name an official node.exe, to link against.

include_directories(SYSTEM src/platform/jni)
add_compile_definitions(_WIN32_WINNT=0x0A00 WIN32_LEAN_AND_MEAN USING_UV_SHARED)
# A user needs no library of the compiler's. Without symbols and a time, each build gives the same files.
add_link_options(-static -s -Wl,--no-insert-timestamp -Wl,--exclude-all-symbols)

add_library(system STATIC ${system}/system.cc ${system}/text.cc ${system}/image.cc)
# The linker would take the C++ library's `new` from a library that does not need anything else of system.cc.
add_link_options(-Wl,--undefined=_ZN5tsjni12sleepForeverEv)

add_library(loading OBJECT src/stub/engine_files.cc ${system}/loading.cc)
tsjni_module(stub stub.dll src/stub/stub.cc)
target_link_libraries(stub PRIVATE loading)

add_custom_command(OUTPUT manifest.obj VERBATIM DEPENDS ${system}/program.rc ${system}/program.manifest
  WORKING_DIRECTORY "${CMAKE_SOURCE_DIR}/${system}"
  COMMAND x86_64-w64-mingw32-windres --preprocessor=cat program.rc -O coff -o "${CMAKE_BINARY_DIR}/manifest.obj")

add_executable(java ${system}/java_command.cc)
target_link_libraries(java PRIVATE system)

# Addons import from a node.exe, or look in the program. So the `node` command exports all that the engine does.
add_custom_command(OUTPUT node.def COMMAND ${TSJNI_ADAPTERS} forward node.def "${TSJNI_ENGINE_NODE}" VERBATIM)
add_executable(node src/stub/node.cc node.def manifest.obj)
target_link_libraries(node PRIVATE loading system "${CMAKE_BINARY_DIR}/node.def" -Wl,--stack,8388608)

# A library that calls Node. V8's functions have Microsoft's names and conventions, so each needs an adapter.
function(tsjni_importer name file node)
  add_library(${name}_code OBJECT ${ARGN})
  add_custom_command(OUTPUT ${name}_imports.s VERBATIM COMMAND_EXPAND_LISTS
    COMMAND ${TSJNI_ADAPTERS} adapt ${name}_imports.s "${node}" "$<TARGET_OBJECTS:${name}_code>"
    DEPENDS ${name}_code "$<TARGET_OBJECTS:${name}_code>")
  tsjni_module(${name} ${file} ${name}_imports.s)
  target_link_libraries(${name} PRIVATE ${name}_code)
endfunction()

tsjni_importer(addon tsjni.node "${TSJNI_ENGINE_NODE}" ${addon_sources} ${cpu}/thunk_entry.S)
tsjni_use_node_api(addon_code)
# Reading these takes most of the compiler's time.
target_precompile_headers(addon_code PRIVATE "$<$<COMPILE_LANGUAGE:CXX>:<uv.h$<ANGLE-R>;<napi.h$<ANGLE-R>>")

tsjni_importer(embed tsjni-embed.dll "${TSJNI_ENGINE_NODE}" ${system}/engine/embed.cc ${system}/engine/addon_lookups.cc)
tsjni_use_node_api(embed_code)

function(tsjni_v8 major headers)
  tsjni_importer(v8_${major} v8-${major}.dll "${TSJNI_NODE_${major}}"
    src/v8/session.cc ${system}/v8/backing_stores.cc ${system}/v8/realm_functions.cc)
  target_include_directories(v8_${major}_code SYSTEM PRIVATE "${headers}")
  target_compile_definitions(v8_${major}_code PRIVATE BUILDING_NODE_EXTENSION)
endfunction()
tsjni_v8_for_each_node()
