#pragma once

#include <jni.h>
#include <node_api.h>

#include <array>
#include <cstddef>

#include "jni/java_names.h"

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
  // Of its box.
  JavaField value;
  JavaMethod unbox;
  size_t size;
  napi_typedarray_type view;
};

inline constexpr std::array<Primitive, 8> kPrimitives{{
    {'B', names::kByteValue, names::kUnboxByte, 1, napi_uint8_array},
    {'Z', names::kBooleanValue, names::kUnboxBoolean, 1, napi_uint8_array},
    {'C', names::kCharacterValue, names::kUnboxCharacter, 2, napi_uint16_array},
    {'S', names::kShortValue, names::kUnboxShort, 2, napi_int16_array},
    {'I', names::kIntegerValue, names::kUnboxInteger, 4, napi_int32_array},
    {'J', names::kLongValue, names::kUnboxLong, 8, napi_bigint64_array},
    {'F', names::kFloatValue, names::kUnboxFloat, 4, napi_float32_array},
    {'D', names::kDoubleValue, names::kUnboxDouble, 8, napi_float64_array},
}};

}  // namespace tsjni
