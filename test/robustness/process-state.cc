// Describes all of the process that another JNI library can see, one `name=value` a line.

#include <dlfcn.h>
#include <fcntl.h>
#include <jni.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include <clocale>
#include <csignal>
#include <filesystem>
#include <sstream>

namespace {

void describeSignals(std::ostream& out) {
  sigset_t blocked;
  pthread_sigmask(SIG_BLOCK, nullptr, &blocked);
  for (int signal = 1; signal < NSIG; signal++) {
    struct sigaction action{};
    if (sigaction(signal, nullptr, &action) != 0) continue;
    out << "signal " << signal << '=' << reinterpret_cast<void*>(action.sa_handler) << ' ' << action.sa_flags << '\n';
    out << "blocked " << signal << '=' << sigismember(&blocked, signal) << '\n';
  }
}

void describeDescriptors(std::ostream& out) {
  for (int file = 0; file < 256; file++) {
    struct stat status{};
    if (fstat(file, &status) != 0) continue;
    out << "descriptor " << file << '=' << status.st_ino << ' ' << fcntl(file, F_GETFD) << ' ' << fcntl(file, F_GETFL)
        << '\n';
  }
}

}  // namespace

extern "C" JNIEXPORT jstring JNICALL Java_hard_Sharing_processState(JNIEnv* java, jclass /*type*/) {
  std::ostringstream out;
  describeSignals(out);
  describeDescriptors(out);
  for (int resource = 0; resource < RLIM_NLIMITS; resource++) {
    rlimit limit{};
    getrlimit(static_cast<__rlimit_resource>(resource), &limit);
    out << "limit " << resource << '=' << limit.rlim_cur << ' ' << limit.rlim_max << '\n';
  }
  const mode_t mask = umask(0);
  umask(mask);
  out << "umask=" << mask << "\ndirectory=" << std::filesystem::current_path() << '\n';
  out << "locale=" << std::setlocale(LC_ALL, nullptr) << '\n';
  for (char** variable = environ; *variable != nullptr; variable++) out << "variable " << *variable << '\n';
  void* program = dlopen(nullptr, RTLD_LAZY);
  for (const char* name : {"SSL_CTX_new", "OpenSSL_version", "deflate", "uv_run", "BrotliDecoderVersion",
                           "ares_version", "nghttp2_version", "sqlite3_open", "napi_create_function",
                           "_ZN2v82V810GetVersionEv", "__isoc23_strtol", "tsjni_start_node", "_ZSt4cout"}) {
    out << "symbol " << name << '=' << dlsym(program, name) << '\n';
  }
  return java->NewStringUTF(out.str().c_str());
}
