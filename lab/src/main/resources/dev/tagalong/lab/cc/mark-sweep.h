// Objects come from free lists, and a collection marks what is alive and sweeps up the rest.
#ifndef COLLECTOR_H
#define COLLECTOR_H

enum { HEADER_WORDS = 1, LENGTH_SHIFT = 3, MARK = 4 };
#include "cells.h"

INLINE bool heap_is_full(void) { return !LIKELY(heap_room > 0); }
INLINE word *allocate(word header) { return allocate_cell(header); }

#endif
