// Allocating only moves a pointer, and a collection copies what is alive.
#ifndef COLLECTOR_H
#define COLLECTOR_H

enum { HEADER_WORDS = 1, LENGTH_SHIFT = 2 };
#include "object.h"

extern word *heap_next, *heap_limit;

INLINE bool heap_is_full(void) { return !LIKELY(heap_next < heap_limit); }

INLINE word *allocate(word header) {
  word *object = heap_next;
  heap_next += size_of(header);
  *object = header;
  return object;
}

#endif
