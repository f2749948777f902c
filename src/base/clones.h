/* HG_VECTORISED compiles a function twice, so that one program uses AVX2 where there is any and still runs
 * where there is none. The choice is made as the program loads, before ThreadSanitizer is ready for it. */
#pragma once

#include <math.h>

#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && __GNUC__ >= 12 &&                    \
    !defined(__SANITIZE_THREAD__)
#define HG_HAS_CLONES 1
#define HG_VECTORISED __attribute__((target_clones("arch=x86-64-v3", "default")))
#else
#define HG_HAS_CLONES 0
#define HG_VECTORISED
#endif
