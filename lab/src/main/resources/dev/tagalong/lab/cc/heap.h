// Heap objects: floats that are not immediate, pairs and vectors. Allocating never collects.
// Instead, code asks heap_is_full() in every loop and call, and collects there, where it knows which
// of its variables hold pointers. Code also retains and releases its values, which costs nothing
// unless the heap counts references. Whatever makes a value owns it, and storing it gives it away.
#ifndef HEAP_H
#define HEAP_H

#include "collector.h"

#ifndef COUNTS_REFERENCES
INLINE value retain(value v) { return v; }
INLINE void release(value v) { (void)v; }
INLINE void release_object(word *object) { (void)object; }
#endif

INLINE void replace(value *place, value v) {
  value old = *place;
  put(place, v);
  release(old);
}

// Makes a heap in which a vector with this many fields stays alive, as a real program's data would.
void make_heap(int32_t live_fields);
void make_zeros(void);
value make_vector(value length, value fill);

#ifdef HEAP_FLOAT_TAG
enum { FLOAT_TAG = HEAP_FLOAT_TAG };
#else
enum { FLOAT_TAG = 0 }; // never used, as no float goes to the heap
#endif

// A tag says what an object is, unless several kinds share it; then the header does.
INLINE bool is_object(value v, unsigned tag, enum kind kind) {
  bool shared = tag == FLOAT_TAG && tag == VECTOR_TAG;
  return has_tag(v, tag) && (!shared || (*object_of(v, tag) & 3) == kind);
}

INLINE word *checked(value v, unsigned tag, enum kind kind) {
  if (!LIKELY(is_object(v, tag, kind))) fail("an object of the wrong type");
  return object_of(v, tag);
}

static inline value allocate_heap_float(real x) {
  word *object = allocate(FLOAT_HEADER);
  *float_of(object) = x;
  return pointer_to(object, FLOAT_TAG);
}
static inline real read_heap_float(value v) { return *float_of(object_of(v, FLOAT_TAG)); }
static inline value preallocated_zero(bool negative) { return retain(zeros[negative]); }

// No NaN has a payload, so NaN-boxing and NuN-boxing get their fastest path, with no test.
INLINE value box(real x) {
#ifdef HEAP_FLOAT_TAG
  return box_float(x);
#else
  return box_canonical_float(x);
#endif
}

// Checks the type too, so the common case is the only test, even at a value's last use.
INLINE real read_float(value v, bool is_last_use) {
  if (LIKELY(is_immediate_float(v))) return decode_float(v);
#ifdef HEAP_FLOAT_TAG
  if (LIKELY(is_object(v, FLOAT_TAG, FLOAT))) {
    real x = read_heap_float(v);
    if (is_last_use) release_object(object_of(v, FLOAT_TAG));
    return x;
  }
#else
  (void)is_last_use;
#endif
  fail("not a float");
  return 0;
}
INLINE real unbox(value v) { return read_float(v, false); }
INLINE real consume(value v) { return read_float(v, true); }

INLINE value cons(value first, value rest) {
  word *object = allocate(HEADER(PAIR, 2));
  put(fields_of(object), first);
  put(fields_of(object) + 1, rest);
  return pointer_to(object, PAIR_TAG);
}
INLINE value car(value pair) { return fields_of(checked(pair, PAIR_TAG, PAIR))[0]; }
INLINE value cdr(value pair) { return fields_of(checked(pair, PAIR_TAG, PAIR))[1]; }

INLINE value *element(value vector, value index) {
  word *object = checked(vector, VECTOR_TAG, VECTOR), i = (word)to_integer(index);
  if (!LIKELY(i < length_of(*object))) fail("an index out of range");
  return fields_of(object) + i;
}

#endif
