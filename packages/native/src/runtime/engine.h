#pragma once

#include <node_api.h>

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

namespace tsjni {

// What V8 keeps for one thread in one isolate. It is created and destroyed in the resumed state.
class EngineThreadState {
 public:
  virtual ~EngineThreadState() = default;
  // `idle` promises that none of this isolate's JavaScript is on the thread's stack. Otherwise the thread takes its
  // async context along, and brings it back when it resumes.
  virtual void suspend(bool idle) = 0;
  virtual void resume() = 0;
};

// A JavaScript function that is kept alive. It is destroyed with the lock held.
class Callee {
 public:
  virtual ~Callee() = default;
};

// A reference to a JavaScript value. Unlike Node-API's, it needs no memory of its own and no callback: V8 empties a
// weak one in place, so it must not move. It is emptied with `drop`.
struct Reference {
  uintptr_t* slot = nullptr;

  explicit operator bool() const { return slot != nullptr; }
};

// An async context that was set aside. Destroying it, with the lock held, puts it back.
class SavedContext {
 public:
  virtual ~SavedContext() = default;
};

// A place on Node's stack of async ids. The default is its bottom.
struct ContextMark {
  uint32_t length = 0;
  double executionId = 0;
  double triggerId = 0;
};

// Lines and columns count from 1, in the script as it runs.
struct ScriptFrame {
  std::string function;
  std::string script;
  int line;
  int column;
};

// JNI's jvalue, which this header cannot name: it is also compiled where there is no JDK.
union Scalar {
  int8_t b;
  int16_t s;
  int32_t i;
  int64_t j;
  float f;
  double d;
  napi_value value;
};

// Each type is the descriptor of a primitive other than char. The result may be 'V'.
struct Signature {
  static constexpr size_t kMostParameters = 8;

  const char* parameters;
  size_t count;
  char result;
};

// One thing that a function from `createFunction` can do. In its signature, 'L' stands for a value that is left as it
// is.
struct FunctionBody {
  Signature signature;
  // False if it failed. The result's `value` is then what to throw, or null if JavaScript was stopped.
  bool (*run)(const FunctionBody& body, const Scalar* arguments, Scalar* result);
};

using FunctionBodies = std::vector<const FunctionBody*>;

// All that tsjni needs from V8 and cannot get from Node-API. V8 has no stable ABI, so this is
// implemented by one small library per Node major, and the rest of the addon is built once.
class Engine {
 public:
  using Callback = void (*)(void*);
  using ReadString = void (*)(void* data, const void* units, bool isOneByte);
  using OnThrow = void (*)(void* data, napi_value thrown);

  virtual ~Engine() = default;

  // For the thread that Node runs on, which holds V8's lock already.
  virtual std::unique_ptr<EngineThreadState> adoptThreadState(uintptr_t stackLimit) = 0;
  virtual std::unique_ptr<EngineThreadState> createThreadState(uintptr_t stackLimit) = 0;

  // Whether this is the isolate that the calling thread has entered last.
  virtual bool isCurrent() = 0;

  // Node-API counts its own scopes per environment, and aborts when threads close them out of order.
  virtual void runInScope(Callback body, void* data) = 0;

  virtual std::unique_ptr<Callee> keep(napi_value function) = 0;
  // False if the function threw, and `outcome` is then the exception. Node-API's own call costs a third more.
  virtual bool call(const Callee& callee, size_t count, napi_value* arguments, napi_value* outcome) = 0;
  // The whole of a call that needs no Node-API, scope included. `arguments` are Scalars.
  virtual Scalar callWithScalars(const Callee& callee, const Signature& signature, const void* arguments,
                                 bool justResumed, OnThrow onThrow, void* data) = 0;
  // A JavaScript function that needs no Node-API. Its first argument is the index of the body that gets the others.
  virtual napi_value createFunction(const FunctionBodies& bodies) = 0;
  // Does what ends a thread's outermost call. False if ticks or microtasks are waiting, which must then be drained.
  virtual bool endJob() = 0;
  virtual bool hasBacklog() = 0;
  // False if this Node hides its queues, so that there always seems to be a backlog.
  virtual bool readsBacklog() = 0;

  // Replaces what the reference had.
  virtual void hold(Reference& reference, napi_value value, bool weakly) = 0;
  // Null if it is empty.
  virtual napi_value read(const Reference& reference) = 0;
  virtual bool refersTo(const Reference& reference, napi_value value) = 0;
  virtual void drop(Reference& reference) = 0;

  // Of a string. False may only mean that V8 does not know.
  virtual bool isOneByte(napi_value text) = 0;
  // Lends a string's own memory to `read`, which must not use V8. False if this V8 cannot.
  virtual bool lendString(napi_value text, ReadString read, void* data) = 0;
  virtual bool identical(napi_value left, napi_value right) = 0;
  // Of a typed array, and gives how many. To ask for its memory would move a small one out of V8's heap.
  virtual size_t copyBytes(napi_value view, void* into, size_t most) = 0;
  // Keeps an ArrayBuffer's memory alive, even if the buffer is collected or transferred.
  virtual std::shared_ptr<void> retain(napi_value arrayBuffer) = 0;
  // Whether anything but this one result of `retain` still holds the memory.
  virtual bool isUsedElsewhere(const std::shared_ptr<void>& memory) = 0;
  // An ArrayBuffer that owns this memory. Any thread may be the one to call `drop`.
  // Without that, it owns nothing, and V8 does not count its bytes.
  virtual napi_value adoptMemory(void* data, size_t size, void (*drop)(void* data, size_t size, void* unused)) = 0;
  virtual void collect() = 0;
  // V8 remembers ICU's defaults.
  virtual void forgetTimeZone() = 0;
  virtual void forgetLocale() = 0;
  // Adds an own property that shows wherever the object's interceptors have none, and without calling them.
  virtual void defineBeneath(napi_value object, napi_value name, napi_value value) = 0;

  virtual napi_value internalBinding(const char* name) = 0;
  virtual napi_value internalModule(const char* name) = 0;
  // The node::Environment.
  virtual void* environment() = 0;
  virtual napi_value continuation() = 0;
  // An array of two JavaScript functions, which get and set the continuation data.
  virtual napi_value createContinuationAccess() = 0;
  // Null if the context is empty already.
  virtual std::unique_ptr<SavedContext> setContextAside() = 0;
  virtual ContextMark markContext() = 0;
  // A null `continuation` is undefined.
  virtual void unwindContext(const ContextMark& mark, napi_value continuation) = 0;
  // Opens or closes a callback scope, as far as Node's count of them goes.
  virtual void addScopeDepth(int change) = 0;
  // Core's call-context.ts explains both keys.
  virtual void setCallKeys(napi_value inFrame, napi_value onResource) = 0;
  // The call from Java that the running code belongs to, or null.
  virtual napi_value runningCall() = 0;

  // The only member that may be called without the lock. Running JavaScript calls back at its next check, which may be
  // in the middle of a regular expression. The callback must run no JavaScript: that would change the match.
  virtual void interrupt(Callback callback, void* data) = 0;
  virtual std::vector<ScriptFrame> frames(int most) = 0;
  // Unwinds JavaScript until `cancelTermination`. `onUnwound` gets the chance to call that at the end of a run of
  // microtasks, of the thread's outermost call, and of a function from `createBarrier`.
  virtual void terminate(Callback onUnwound, void* data) = 0;
  virtual void cancelTermination() = 0;
  // A JavaScript function (callee, receiver, ...arguments) that makes that call, and tells whether it was terminated.
  virtual napi_value createBarrier() = 0;

  // Once `callback` has been told of a full heap, the limit stays raised until `restoreHeapLimit`.
  virtual void onHeapLimit(Callback callback, void* data) = 0;
  virtual void restoreHeapLimit() = 0;
  // Gives up what refers to the isolate, which is about to be disposed of.
  virtual void close() = 0;

  template <typename Body>
  void inScope(Body body) {
    runInScope([](void* data) { (*static_cast<Body*>(data))(); }, &body);
  }
};

// Null if this Node is not built as tsjni needs it.
using CreateEngine = Engine* (*)();

}  // namespace tsjni
