#pragma once

namespace tsjni {

struct JavaClass {
  const char* name;
};

struct JavaMember {
  JavaClass owner;
  const char* name;
  const char* descriptor;
  bool isStatic;
};

struct JavaMethod : JavaMember {};
struct JavaField : JavaMember {};

namespace names {

#define JAVA_CLASS(id, name) inline constexpr JavaClass id{name};
#define JAVA_METHOD(id, owner, name, descriptor) inline constexpr JavaMethod id{{owner, name, descriptor, false}};
#define JAVA_STATIC_METHOD(id, owner, name, descriptor) inline constexpr JavaMethod id{{owner, name, descriptor, true}};
#define JAVA_NATIVE JAVA_STATIC_METHOD
#define JAVA_FIELD(id, owner, name, descriptor) inline constexpr JavaField id{{owner, name, descriptor, false}};
#define JAVA_STATIC_FIELD(id, owner, name, descriptor) inline constexpr JavaField id{{owner, name, descriptor, true}};
#define JAVA_RELEASES(first, last)
#include "jni/java_names.inc"
#undef JAVA_CLASS
#undef JAVA_METHOD
#undef JAVA_STATIC_METHOD
#undef JAVA_NATIVE
#undef JAVA_FIELD
#undef JAVA_STATIC_FIELD
#undef JAVA_RELEASES

}  // namespace names

}  // namespace tsjni
