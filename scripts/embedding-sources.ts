/** `tsjni build --engine PREFIX` compiles these against another libnode. */
export const EMBEDDING_SOURCES: readonly string[] = [
  ...["embed", "v8", "v8_api"],
  ...["abi.h", "anchor.h", "answer.h", "count.h", "internals.h", "system.h"].map((name) => `platform/${name}`),
  ...["backing_stores.h", "basics.h", "realm_functions.h", "system.cc", "thread_name.h"].map(
    (name) => `platform/posix/${name}`,
  ),
  ...["system.cc", "this_system.h", "engine/snapshot_file.h"].map((name) => `platform/linux/${name}`),
];
