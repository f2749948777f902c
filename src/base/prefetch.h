/* A large frame does not fit the cache, so each pass over its elements waits on memory. */
#pragma once

#include <stddef.h>

enum { HG_CACHE_LINE = 64 };

/* Asks for a whole block at once, so that the waits for its parts overlap. */
static inline void hg_prefetch(const void *block, size_t size) {
  for (size_t offset = 0; offset < size; offset += HG_CACHE_LINE)
    __builtin_prefetch((const char *)block + offset);
  __builtin_prefetch((const char *)block + size - 1);
  __asm__ volatile(""); /* or GCC finds that a function which only prefetches has no effect, and drops it */
}
