add_compile_options(-fno-plt)
include_directories(${posix})
include_directories(SYSTEM "${TSJNI_JAVA_HOME}/include/linux")

# The engine calls this between any two instructions, so no sanitizer may add to it.
add_library(shim SHARED ${system}/engine/shim.cc ${cpu}/tls_base.S)
set_target_properties(shim PROPERTIES PREFIX "" OUTPUT_NAME tsjni-shim)
target_link_options(shim PRIVATE "-Wl,--version-script=${CMAKE_SOURCE_DIR}/${system}/engine/shim.map")

add_library(system OBJECT ${posix}/system.cc ${system}/system.cc)
if(TSJNI_SANITIZE)
  add_compile_options(-g -fno-omit-frame-pointer -fsanitize=${TSJNI_SANITIZE} -fno-sanitize-recover=all)
  add_link_options(-fsanitize=${TSJNI_SANITIZE})
else()
  # These would get past the functions that a sanitizer replaces.
  target_sources(system PRIVATE ${system}/oldest/functions.cc ${system}/oldest/versions.S)
endif()
# Before glibc 2.34 these two have the functions, and must come before the C library.
link_libraries(-Wl,--push-state,--no-as-needed -l:libpthread.so.0 -l:libdl.so.2 -Wl,--pop-state)

add_library(local_scope OBJECT ${system}/loading/local_scope.cc)
add_library(loading OBJECT src/stub/engine_files.cc ${system}/loading/loading.cc)
tsjni_module(stub stub.so src/stub/stub.cc)
target_link_libraries(stub PRIVATE loading local_scope)
add_executable(node src/stub/node.cc)
target_link_libraries(node PRIVATE loading local_scope system)

file(GLOB cpu_sources CONFIGURE_DEPENDS ${cpu}/addon_* ${cpu}/thunk_entry.S ${posix}/${TSJNI_CPU}_*)
tsjni_module(addon tsjni.node ${addon_sources} ${cpu_sources} ${posix}/events.cc ${posix}/jdk.cc ${posix}/signals.cc)
tsjni_use_node_api(addon)
# Node closes a worker's addons when it ends, and Java may still call into this one.
target_link_options(addon PRIVATE -Wl,-soname,libtsjni-addon.so.1 -Wl,-z,nodelete)
# A call passes through a dozen small functions in as many files.
set_target_properties(addon PROPERTIES INTERPROCEDURAL_OPTIMIZATION_RELEASE ON)
target_link_libraries(addon PRIVATE local_scope)

# The symbols of V8 and libnode come from the process.
function(tsjni_v8 major headers)
  tsjni_module(v8_${major} v8-${major}.so src/v8/session.cc)
  target_include_directories(v8_${major} SYSTEM PRIVATE "${headers}")
endfunction()
tsjni_v8_for_each_node()

function(tsjni_embedding name headers)
  tsjni_module(${name} ${name}.so src/embed/embed.cc src/v8/session.cc)
  target_include_directories(${name} SYSTEM PRIVATE "${headers}")
  target_compile_definitions(${name} PRIVATE TSJNI_EMBEDDED ${ARGN})
endfunction()

tsjni_embedding(embed "${TSJNI_ENGINE_HEADERS}" TSJNI_OFFICIAL_NODE)

if(TSJNI_ENGINE_22_HEADERS)
  tsjni_embedding(embed-22 "${TSJNI_ENGINE_22_HEADERS}")
  add_library(tsjni-compat SHARED ${system}/engine/compat.cc)
  set_target_properties(tsjni-compat PROPERTIES CXX_VISIBILITY_PRESET default)
endif()
