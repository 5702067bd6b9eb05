// Objects come from free lists, and go back when the count in their second word falls to zero.
#ifndef COLLECTOR_H
#define COLLECTOR_H

#define COUNTS_REFERENCES 1
enum { HEADER_WORDS = 2, LENGTH_SHIFT = 2 };
#include "cells.h"

// Releases an object's fields, and frees it.
void destroy(word *object);

// The words of all the objects that have not been freed.
size_t words_in_use(void);

INLINE bool heap_is_full(void) { return false; }

INLINE word *allocate(word header) {
  word *object = allocate_cell(header);
  object[1] = 1;
  return object;
}

INLINE value retain(value v) {
  if (is_pointer(v)) object_at(remove_any_tag(v))[1]++;
  return v;
}

INLINE void free_cell(word *cell, size_t words) {
  freed_cells[words] = link_cell(cell, freed_cells[words]);
}

// Floats die the most, so freeing one takes no call.
INLINE void release_object(word *object) {
  if (--object[1]) return;
  if ((*object & 3) == FLOAT) {
    free_cell(object, size_of(FLOAT_HEADER));
  } else {
    destroy(object);
  }
}

INLINE void release(value v) {
  if (is_pointer(v)) release_object(object_at(remove_any_tag(v)));
}

#endif
