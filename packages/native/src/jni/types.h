#pragma once

#include <jni.h>
#include <node_api.h>

#include <array>
#include <cstddef>

namespace tsjni {

// The result of a native that has thrown, or returns nothing.
inline constexpr jvalue kNothing{.j = 0};

// JNI spells each operation once per primitive: X(descriptor, JNI name, C type, member of jvalue).
#define TSJNI_PRIMITIVES(X)    \
  X('Z', Boolean, jboolean, z) \
  X('B', Byte, jbyte, b)       \
  X('C', Char, jchar, c)       \
  X('S', Short, jshort, s)     \
  X('I', Int, jint, i)         \
  X('J', Long, jlong, j)       \
  X('F', Float, jfloat, f)     \
  X('D', Double, jdouble, d)

#define TSJNI_TYPES(X) TSJNI_PRIMITIVES(X) X('L', Object, jobject, l)

struct Primitive {
  char code;
  const char* box;
  size_t size;
  napi_typedarray_type view;
};

inline constexpr std::array<Primitive, 8> kPrimitives{{
    {'B', "java/lang/Byte", 1, napi_uint8_array},
    {'Z', "java/lang/Boolean", 1, napi_uint8_array},
    {'C', "java/lang/Character", 2, napi_uint16_array},
    {'S', "java/lang/Short", 2, napi_int16_array},
    {'I', "java/lang/Integer", 4, napi_int32_array},
    {'J', "java/lang/Long", 8, napi_bigint64_array},
    {'F', "java/lang/Float", 4, napi_float32_array},
    {'D', "java/lang/Double", 8, napi_float64_array},
}};

// How a value crosses: a primitive's descriptor, 'V' for none, or one of these. Core's addon.ts describes them.
constexpr char kString = 'T';
constexpr char kHandle = 'H';
constexpr char kDynamic = 'O';
constexpr char kTellingBox = 'X';
constexpr char kLive = 'Y';
constexpr char kAttachment = 'A';
constexpr char kBuffer = 'N';
constexpr char kBytes = 'U';
constexpr char kPacket = 'P';
constexpr char kElements = 'E';

constexpr bool isDynamic(char mode) {
  return mode == kDynamic || mode == kTellingBox || mode == kLive || mode == kBytes;
}

constexpr bool isReference(char mode) {
  return mode == kString || mode == kHandle || isDynamic(mode) || mode == kAttachment || mode == kBuffer ||
         mode == kPacket || mode == kElements || mode == 'L';
}

constexpr char descriptorOf(char mode) { return isReference(mode) ? 'L' : mode; }

}  // namespace tsjni
