#include "runtime/sample.h"

#include <future>
#include <memory>

#include "runtime/realm.h"

namespace tsjni {
namespace {

constexpr int kMostFrames = 200;

struct Request {
  Realm& realm;
  std::promise<std::string> answer;
};

void answer(void* data) {
  const std::unique_ptr<Request> request(static_cast<Request*>(data));
  Realm& realm = request->realm;
  std::string text;
  const auto add = [&](const std::string& field) { text.append(field.c_str()).push_back('\0'); };
  if (!realm.fairLock().closed()) {
    add(std::to_string(realm.current().id));
    add(realm.stops().runtimeScript());
    for (const ScriptFrame& frame : realm.engine().frames(kMostFrames)) {
      for (const std::string& field : {frame.function, frame.script}) add(field);
      for (const int number : {frame.line, frame.column}) add(std::to_string(number));
    }
  }
  request->answer.set_value(text);
}

}  // namespace

std::string sampleFrames(Realm& realm, std::chrono::milliseconds keepWaiting) {
  if (realm.fairLock().closed()) return "";
  auto* request = new Request{realm, {}};
  std::future<std::string> text = request->answer.get_future();
  realm.engine().interrupt(answer, request);
  return text.wait_for(keepWaiting) == std::future_status::ready ? text.get() : "";
}

}  // namespace tsjni
