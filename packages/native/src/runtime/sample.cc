#include "runtime/sample.h"

#include <memory>

#include "platform/answer.h"
#include "runtime/realm.h"

namespace tsjni {
namespace {

constexpr int kMostFrames = 200;

struct Request {
  Realm& realm;
  std::shared_ptr<Answer> answer;
};

void answer(void* data) {
  const std::unique_ptr<Request> request(static_cast<Request*>(data));
  Realm& realm = request->realm;
  std::string text;
  const auto add = [&](const std::string& field) { text.append(field.c_str()).push_back('\0'); };
  if (!realm.fairLock().closed()) {
    add(std::to_string(realm.current().id));
    add(realm.stops().runtimeScript());
    for (const ScriptFrame& frame : realm.v8().interrupts.frames(kMostFrames)) {
      for (const std::string& field : {frame.function, frame.script}) add(field);
      for (const int number : {frame.line, frame.column}) add(std::to_string(number));
    }
  }
  request->answer->give(text);
}

}  // namespace

std::string sampleFrames(Realm& realm, std::chrono::milliseconds keepWaiting) {
  if (realm.fairLock().closed()) return "";
  const auto text = std::make_shared<Answer>();
  realm.v8().interrupts.interrupt(answer, new Request{realm, text});
  return text->await(keepWaiting);
}

}  // namespace tsjni
