#include "cpu.inc"

// A function that has only moved between glibc's libraries still got a new version for that. Each of these stands in for
// the newest, inside one library of ours, and goes on to the same function by its old version.
.macro older name, version
  function \name
    .hidden \name
    .symver older_\name, \name@\version
    jump older_\name
  end \name
.endm

.irp name, dladdr, dlclose, dlerror, dlopen, dlsym, pthread_attr_getstack, pthread_attr_setstacksize, pthread_create
  older \name, SINCE(GLIBC_2.2.5)
.endr
.irp name, pthread_getattr_np, pthread_getspecific, pthread_key_create, pthread_setspecific, pthread_sigmask
  older \name, SINCE(GLIBC_2.2.5)
.endr
// The old one runs no constructors of the program itself, and the `node` command has none.
older __libc_start_main, SINCE(GLIBC_2.2.5)
older dlinfo, SINCE(GLIBC_2.3.3)
older pthread_setname_np, SINCE(GLIBC_2.12)
// std::condition_variable::wait
older _ZNSt18condition_variable4waitERSt11unique_lockISt5mutexE, GLIBCXX_3.4.11
