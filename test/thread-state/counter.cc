// An addon as node-addon-api's users write them for worker threads: its class and its state are thread-local.

#include <dlfcn.h>
#include <napi.h>

#include <map>
#include <string>
#include <thread>

namespace {

// Its nodes point back into the variable, and it has a destructor.
thread_local std::map<std::string, int> counts;
thread_local Napi::FunctionReference* constructor = nullptr;

class Token : public Napi::ObjectWrap<Token> {
 public:
  explicit Token(const Napi::CallbackInfo& info) : ObjectWrap(info) {}
  static Napi::Function define(Napi::Env env) { return DefineClass(env, "Token", {}); }
};

Napi::Value count(const Napi::CallbackInfo& info) {
  return Napi::Number::New(info.Env(), ++counts[info[0].As<Napi::String>()]);
}

Napi::Value countsOnOwnThread(const Napi::CallbackInfo& info) {
  size_t size = 0;
  std::thread([&] { size = counts.size(); }).join();
  return Napi::Number::New(info.Env(), static_cast<double>(size));
}

Napi::Value token(const Napi::CallbackInfo& /*info*/) { return constructor->New({}); }

// The library beside this one is on no search path but this one's own.
Napi::Value findsOwnLibrary(const Napi::CallbackInfo& info) {
  return Napi::Boolean::New(info.Env(), dlopen("libbeside.so", RTLD_LAZY) != nullptr);
}

Napi::Object initialise(Napi::Env env, Napi::Object exports) {
  constructor = new Napi::FunctionReference(Napi::Persistent(Token::define(env)));
  exports["count"] = Napi::Function::New(env, count);
  exports["countsOnOwnThread"] = Napi::Function::New(env, countsOnOwnThread);
  exports["token"] = Napi::Function::New(env, token);
  exports["findsOwnLibrary"] = Napi::Function::New(env, findsOwnLibrary);
  return exports;
}

}  // namespace

NODE_API_MODULE(counter, initialise)
