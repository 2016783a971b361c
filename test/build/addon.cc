// An addon that is tied to one Node, in the way that ABI or RECORD says, and else one of Node-API.

#ifdef ABI
#define JOINED(left, right) left##right
#define ENTRY(abi) JOINED(node_register_module_v, abi)
extern "C" void ENTRY(ABI)() {}
#elif defined(RECORD)
namespace {

struct Module {
  int abi;
  unsigned flags;
  void* library;
  const char* file;
  void (*start)();
  void (*startInContext)();
  const char* name;
  void* data;
  Module* next;
};

Module record{RECORD, 0, nullptr, "addon.cc", [] {}, nullptr, "addon", nullptr, nullptr};

}  // namespace

extern "C" void node_module_register(void* module);
__attribute__((constructor)) static void announce() { node_module_register(&record); }
#else
extern "C" void* napi_register_module_v1(void* /*env*/, void* exports) { return exports; }
#endif
