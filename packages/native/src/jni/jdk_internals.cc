#include "jni/jdk_internals.h"

#include <algorithm>
#include <bit>

#include "jni/lookups.h"
#include "platform/system.h"

namespace tsjni {
namespace {

// One that fits into a byte, and one that does not.
constexpr std::array<jchar, 2> kSamples{0xe9, 0x20ac};

// As a String of this one character is taken to keep it.
struct Stored {
  Stored(jchar unit, bool isCompact)
      : coder(isCompact && unit <= 0xff ? kLatin1 : kUtf16), bytes(std::bit_cast<std::array<jbyte, 2>>(unit)) {}
  jsize size() const { return coder == kLatin1 ? 1 : 2; }

  jbyte coder;
  std::array<jbyte, 2> bytes;
};

void findStringBytes(JNIEnv* java, JdkInternals& found) {
  jfieldID bytes = nullptr;
  jfieldID coder = nullptr;
  const auto isStoredSo = [&](jchar unit) {
    jstring text = threw(java) ? nullptr : java->NewString(&unit, 1);
    if (text == nullptr) return false;
    const jbyte actualCoder = java->GetByteField(text, coder);
    const Stored expected(unit, actualCoder == kLatin1);
    auto* array = static_cast<jbyteArray>(java->GetObjectField(text, bytes));
    if (actualCoder != expected.coder || array == nullptr || java->GetArrayLength(array) != expected.size())
      return false;
    std::array<jbyte, 2> actual{};
    java->GetByteArrayRegion(array, 0, expected.size(), actual.data());
    return actual == expected.bytes;
  };
  const auto probe = [&] {
    bytes = findField(java, names::kStringBytes);
    coder = findField(java, names::kStringCoder);
    return std::ranges::all_of(kSamples, isStoredSo);
  };
  if (!probeJdk(java, "jdk-string-bytes", probe)) return;
  found.stringBytes = bytes;
  found.stringCoder = coder;
}

bool hasChosenWideStrings(JNIEnv* java) {
  jfieldID flag = findField(java, names::kCompactStrings);
  const Local<jclass> string(java, findClass(java, names::kString));
  java->ExceptionClear();
  return string && java->GetStaticBooleanField(string.get(), flag) == JNI_FALSE;
}

void findStringConstructor(JNIEnv* java, JdkInternals& found) {
  const auto makesSameString = [&](jchar unit) {
    const Stored stored(unit, true);
    jbyteArray array = java->NewByteArray(stored.size());
    if (array == nullptr) return false;
    java->SetByteArrayRegion(array, 0, stored.size(), stored.bytes.data());
    jobject made = makeWith(java, names::kStringFromOwnBytes, array, stored.coder);
    jmethodID equals = findMethod(java, names::kEquals);
    jstring expected = equals == nullptr ? nullptr : java->NewString(&unit, 1);
    const bool isSame = expected != nullptr && java->CallBooleanMethod(expected, equals, made) == JNI_TRUE;
    return !threw(java) && isSame;
  };
  if (hasChosenWideStrings(java)) return;
  if (probeJdk(java, "jdk-string-constructor", [&] { return std::ranges::all_of(kSamples, makesSameString); }))
    found.stringFromOwnBytes = findMethod(java, names::kStringFromOwnBytes);
}

void findBoxValues(JNIEnv* java, JdkInternals& found) {
  const auto probe = [&] {
    constexpr jint kSample = 123456789;
    for (size_t i = 0; i < kPrimitives.size(); i++) found.boxValues[i] = findField(java, kPrimitives[i].value);
    jfieldID value = findField(java, names::kIntegerValue);
    jobject box = makeWith(java, names::kBoxInteger, kSample);
    return box != nullptr && java->GetIntField(box, value) == kSample;
  };
  if (!probeJdk(java, "jdk-box-values", probe)) found.boxValues = {};
}

void findBufferFields(JNIEnv* java, JdkInternals& found) {
  BufferFields fields{};
  const auto probe = [&] {
    static std::array<std::byte, 8> memory;
    fields = {findClass(java, names::kDirectByteBuffer), findField(java, names::kBufferAddress),
              findField(java, names::kBufferPosition),   findField(java, names::kBufferLimit),
              findField(java, names::kBufferCapacity),   findField(java, names::kBufferIsReadOnly),
              findField(java, names::kBufferAttachment)};
    jobject whole = threw(java) ? nullptr : java->NewDirectByteBuffer(memory.data(), memory.size());
    jobject slice = whole == nullptr ? nullptr : askObject(java, whole, names::kSlice, 2, 5);
    return slice != nullptr && java->IsInstanceOf(slice, fields.direct) == JNI_TRUE &&
           java->GetLongField(slice, fields.address) == std::bit_cast<jlong>(&memory[2]) &&
           java->GetIntField(slice, fields.position) == 0 && java->GetIntField(slice, fields.limit) == 5 &&
           java->GetIntField(slice, fields.capacity) == 5 &&
           java->GetBooleanField(slice, fields.readOnly) == JNI_FALSE &&
           java->IsSameObject(java->GetObjectField(slice, fields.attachment), whole) == JNI_TRUE;
  };
  if (!probeJdk(java, "jdk-buffer-fields", probe)) return;
  fields.direct = keepClass(java, findClass(java, names::kDirectByteBuffer));
  found.buffer = fields;
}

void findBufferSegment(JNIEnv* java, JdkInternals& found) {
  const auto probe = [&] {
    static std::byte memory;
    found.bufferSegment = findField(java, names::kBufferSegment);
    jobject plain = threw(java) ? nullptr : java->NewDirectByteBuffer(&memory, 1);
    return plain != nullptr && java->GetObjectField(plain, found.bufferSegment) == nullptr;
  };
  found.hasArenas = isJava21OrLater(java);
  if (found.hasArenas && !probeJdk(java, "jdk-buffer-segment", probe)) found.bufferSegment = nullptr;
}

void findBacktrace(JNIEnv* java, JdkInternals& found) {
  const auto probe = [&] {
    found.backtrace = findField(java, names::kBacktrace);
    jobject thrown = makeWith(java, names::kNewThrowable);
    return thrown != nullptr && java->GetObjectField(thrown, found.backtrace) != nullptr;
  };
  if (!probeJdk(java, "jdk-backtrace", probe)) found.backtrace = nullptr;
}

void findIdentityHash(JNIEnv* java, JavaVM* machine, JdkInternals& found) {
  const auto probe = [&] {
    found.identityHash = reinterpret_cast<decltype(found.identityHash)>(
        symbolBeside(reinterpret_cast<void*>(machine->functions->GetEnv), "JVM_IHashCode"));
    jobject sample = newText(java, "sample");
    jclass system = findClass(java, names::kSystem);
    jmethodID method = methodIn(java, system, names::kIdentityHashCode);
    if (found.identityHash == nullptr || method == nullptr) return false;
    const jint direct = found.identityHash(java, sample);
    return java->CallStaticIntMethod(system, method, sample) == direct;
  };
  if (!probeJdk(java, "jdk-identity-hash", probe)) found.identityHash = nullptr;
}

}  // namespace

JdkInternals JdkInternals::find(JNIEnv* java, JavaVM* machine) {
  JdkInternals found;
  findStringBytes(java, found);
  findStringConstructor(java, found);
  findBoxValues(java, found);
  findBufferFields(java, found);
  findBufferSegment(java, found);
  findBacktrace(java, found);
  findIdentityHash(java, machine, found);
  return found;
}

}  // namespace tsjni
