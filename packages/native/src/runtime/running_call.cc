#include "runtime/running_call.h"

#include "runtime/realm.h"

namespace tsjni {
namespace {

Clock::duration durationOf(double milliseconds) {
  return std::chrono::duration_cast<Clock::duration>(std::chrono::duration<double, std::milli>(milliseconds));
}

}  // namespace

RunningCall::RunningCall(Realm& realm) : env_(realm.env()), call_(realm.v8().contexts.runningCall()) {}

TimeLimit RunningCall::timeLimit() const {
  napi_value limit = object(call_, "timeLimit");
  if (limit == nullptr) return {};
  return {number(limit, "id"), durationOf(number(limit, "length")),
          Clock::time_point(durationOf(number(limit, "deadline"))), number(limit, "pending") != 0,
          number(limit, "expiries") != 0};
}

napi_value RunningCall::object(napi_value owner, const char* name) const {
  napi_value value = nullptr;
  napi_valuetype type = napi_undefined;
  if (owner != nullptr && napi_get_named_property(env_, owner, name, &value) == napi_ok)
    napi_typeof(env_, value, &type);
  return type == napi_object ? value : nullptr;
}

double RunningCall::number(napi_value owner, const char* name) const {
  napi_value value = nullptr;
  double result = 0;
  if (owner != nullptr && napi_get_named_property(env_, owner, name, &value) == napi_ok) {
    napi_get_value_double(env_, value, &result);
  }
  return result;
}

}  // namespace tsjni
