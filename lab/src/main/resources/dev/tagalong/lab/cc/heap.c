// What the heap needs under any collector.
#include "heap.h"

#include <stdlib.h>

enum { KERNEL_WORDS = 1 << 18 }; // more than any kernel keeps alive

word *heap_start;
value stack[STACK_VALUES], *stack_top;
value zeros[2];

void reserve_heap(size_t words) {
  heap_start = words > SIZE_MAX / sizeof(word) ? NULL : malloc(words * sizeof(word));
  if (!heap_start) fail("out of memory");
  value last = pointer_to(heap_start + words, PAIR_TAG);
  if (!has_tag(last, PAIR_TAG) || object_of(last, PAIR_TAG) != heap_start + words)
    fail("this machine's addresses do not fit in the words of this encoding");
}

void make_zeros(void) {
#ifdef FLOAT_PREALLOCATED_ZEROS
  zeros[0] = allocate_heap_float(0.0f);
  zeros[1] = allocate_heap_float(-0.0f);
#else
  zeros[0] = zeros[1] = NIL;
#endif
}

void make_heap(int32_t live_fields) {
  start_heap((size_t)live_fields * VALUE_WORDS + KERNEL_WORDS);
  for (size_t i = 1; i < STACK_VALUES; i++) stack[i] = NIL;
  stack[0] = make_vector(fixnum(live_fields), fixnum(0));
  stack_top = stack + 1;
  collect(); // for the room that goes with this much data
}

value make_vector(value length, value fill) {
  scaled count = to_integer(length);
  if (count < 0 || !has_room_for((size_t)count * VALUE_WORDS)) fail("out of memory");
  word *object = allocate(HEADER(VECTOR, count));
  for (scaled i = 0; i < count; i++) put(fields_of(object) + i, retain(fill));
  return pointer_to(object, VECTOR_TAG);
}
