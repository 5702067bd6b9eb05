// Values. A value is one word: a float, a fixnum (a small integer), the empty list, or a tagged
// pointer. FLOATS names a header from `tagalong advise --emit=c`, which decides the words of
// floats; this file fits everything else into the room that is left. Or it asks for wide.h.
#ifndef VALUE_H
#define VALUE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#define HEAP_FLOAT_LINKAGE static inline // heap.h has the functions that the header calls
#include FLOATS

#if FLOAT_WORD_BITS == 64
typedef uint64_t word;
typedef int64_t signed_word;
typedef double real;
#define SQRT sqrt
#else
typedef uint32_t word;
typedef int32_t signed_word;
typedef float real;
#define SQRT sqrtf
#endif

#ifdef __GNUC__
#define COLD __attribute__((cold, noinline))
// For what a cold function calls, which the compiler would make small instead of fast.
#define HOT __attribute__((hot, noinline))
#define LIKELY(test) __builtin_expect(!!(test), 1)
#define NO_RETURN __attribute__((noreturn))
#define INLINE static inline __attribute__((always_inline))
#else
#define COLD
#define HOT
#define LIKELY(test) (test)
#define NO_RETURN
#define INLINE static inline
#endif

COLD NO_RETURN void fail(const char *message);

// Makes the C compiler forget what it knows of a word, at no cost but that the word must be in an
// integer register.
INLINE word opaque_word(word w) {
#ifdef __GNUC__
  __asm__("" : "+r"(w));
  return w;
#else
  volatile word copy = w;
  return copy;
#endif
}

#ifdef TWO_WORD_VALUES
#include "wide.h"
#else
typedef word value;
#define PAYLOAD(v) (v)

// Each layout below defines the tags, and how a pointer and a fixnum carry theirs. A fixnum's word
// is FIXNUM_ZERO plus a `scaled` integer, which overflows exactly when the fixnum does.
#if defined FLOAT_NAN_BOXING
// The tag is the top 16 bits, above a 32-bit fixnum or a 48-bit address.
enum { PAIR_TAG = 0xfffb, VECTOR_TAG = 0xfffc, FIXNUM_SCALE = 1, TAG_BITS = 0 };
typedef int32_t scaled;
#define FIXNUM_ZERO ((value)0xfff9 << 48)
#define NIL ((value)0xfffa << 48)
INLINE bool has_tag(value v, unsigned tag) { return v >> 48 == tag; }
INLINE bool is_fixnum(value v) { return has_tag(v, 0xfff9); }
INLINE bool is_pointer(value v) { return v >> 48 >= PAIR_TAG; }
INLINE value add_tag(value address, unsigned tag) { return address | (value)tag << 48; }
INLINE value remove_tag(value v, unsigned tag) { return (void)tag, v << 16 >> 16; }
INLINE value remove_any_tag(value v) { return remove_tag(v, 0); }

#elif defined FLOAT_NUN_BOXING
// A 32-bit fixnum lies under 16 ones. A pointer lies under 16 zeros, and has a low tag.
enum { PAIR_TAG = 1, VECTOR_TAG = 2, FIXNUM_SCALE = 1, TAG_BITS = 3 };
typedef int32_t scaled;
#define FIXNUM_ZERO ((value)0xffff << 48)
#define NIL ((value)0)
INLINE bool has_tag(value v, unsigned tag) { return ((v - tag) & (FIXNUM_ZERO | 7)) == 0; }
INLINE bool is_fixnum(value v) { return v >= FIXNUM_ZERO; }
INLINE bool is_pointer(value v) { return v >> 48 == 0 && v != NIL; }

#else
// Low tags. Fixnums take the lowest that floats leave, with one more bit to tell them from the
// empty list. Pairs and vectors take the next two; if those run out, they share the heap floats'.
#define LOWEST(set) \
  ((set) & 1 ? 0 : (set) & 2 ? 1 : (set) & 4 ? 2 : (set) & 8 ? 3 : (set) & 16 ? 4 : \
   (set) & 32 ? 5 : (set) & 64 ? 6 : (set) & 128 ? 7 : HEAP_FLOAT_TAG)
enum {
  TAG_BITS = FLOAT_TAG_BITS,
  TAG_MASK = (1 << TAG_BITS) - 1,
  SPARE_TAGS = ((2 << TAG_MASK) - 1) & ~FLOAT_TAG_SET & ~(1 << HEAP_FLOAT_TAG),
  FIXNUM_TAG = LOWEST(SPARE_TAGS),
  PAIR_TAG = LOWEST(SPARE_TAGS & (0xfe << FIXNUM_TAG)),
  VECTOR_TAG = LOWEST(SPARE_TAGS & (0xfe << FIXNUM_TAG) & ~(1 << PAIR_TAG)),
  POINTER_TAGS = 1 << PAIR_TAG | 1 << VECTOR_TAG | 1 << HEAP_FLOAT_TAG,
  FIXNUM_SCALE = 2 << TAG_BITS
};
typedef signed_word scaled;
#define FIXNUM_ZERO ((value)FIXNUM_TAG)
#define NIL (FIXNUM_ZERO + FIXNUM_SCALE / 2)
INLINE bool has_tag(value v, unsigned tag) { return ((v - tag) & TAG_MASK) == 0; }
INLINE bool is_fixnum(value v) { return (v - FIXNUM_ZERO) % FIXNUM_SCALE == 0; }
INLINE bool is_pointer(value v) { return POINTER_TAGS >> (v & TAG_MASK) & 1; }
#endif

#ifndef FLOAT_NAN_BOXING
// Removing a low tag is free: it becomes part of the offset in the load.
INLINE value add_tag(value address, unsigned tag) { return address + tag; }
INLINE value remove_tag(value v, unsigned tag) { return v - tag; }
INLINE value remove_any_tag(value v) { return v >> TAG_BITS << TAG_BITS; }
#endif

INLINE value from_scaled(scaled n) {
  return FIXNUM_ZERO + (sizeof n == sizeof(value) ? (value)n : (uint32_t)n);
}
INLINE bool is_nil(value v) { return v == NIL; }
INLINE value opaque(value v) { return opaque_word(v); }
INLINE void put(value *place, value v) { *place = v; }
#endif

INLINE scaled to_scaled(value v) {
  if (!LIKELY(is_fixnum(v))) fail("not a fixnum");
  return (scaled)(PAYLOAD(v) - FIXNUM_ZERO);
}
INLINE value fixnum(int32_t n) { return from_scaled((scaled)n * FIXNUM_SCALE); }

// The division is exact, so a shift will do.
INLINE scaled to_integer(value v) { return to_scaled(v) >> (FIXNUM_SCALE > 1 ? TAG_BITS + 1 : 0); }

// Where a full runtime would go on to big integers, this one stops. The check costs the same.
#ifdef __GNUC__
#define OVERFLOWS(name, op, a, b, result) __builtin_##name##_overflow(a, b, result)
#else
#define OVERFLOWS(name, op, a, b, result) \
  (*(result) = (scaled)((word)(a) op (word)(b)), \
   *(result) != (long double)(a) op (long double)(b))
#endif
#define FIXNUM_OPERATION(name, op, right) \
  INLINE value fx_##name(value a, value b) { \
    scaled x = to_scaled(a), y = right(b), result; \
    if (OVERFLOWS(name, op, x, y, &result)) fail("fixnum overflow"); \
    return from_scaled(result); \
  }
FIXNUM_OPERATION(add, +, to_scaled)
FIXNUM_OPERATION(sub, -, to_scaled)
FIXNUM_OPERATION(mul, *, to_integer)
INLINE bool fx_less(value a, value b) { return to_scaled(a) < to_scaled(b); }
INLINE bool fx_equal(value a, value b) { return to_scaled(a) == to_scaled(b); }

INLINE value fx_remainder(value a, value b) {
  if (to_scaled(b) <= 0) fail("the divisor is not positive");
  return from_scaled(to_scaled(a) % to_scaled(b));
}

#endif
