// Two-word values, as in Lua and QuickJS: a tag, and a whole float, fixnum or address beside it.
// value.h includes this in place of its one-word layouts.
typedef struct {
  word payload, tag;
} value;
#define PAYLOAD(v) ((v).payload)

enum { FIXNUM_TAG, NIL_TAG, IMMEDIATE_FLOAT_TAG, PAIR_TAG, VECTOR_TAG, FIXNUM_SCALE = 1, TAG_BITS = 0 };
typedef signed_word scaled;

INLINE bool has_tag(value v, unsigned tag) { return v.tag == tag; }
INLINE value add_tag(word payload, unsigned tag) { return (value){payload, tag}; }
INLINE word remove_tag(value v, unsigned tag) { return (void)tag, v.payload; }
INLINE word remove_any_tag(value v) { return v.payload; }
INLINE bool is_pointer(value v) { return v.tag >= PAIR_TAG; }

#define NIL add_tag(0, NIL_TAG)
INLINE bool is_nil(value v) { return has_tag(v, NIL_TAG); }

#define FIXNUM_ZERO ((word)0)
INLINE bool is_fixnum(value v) { return has_tag(v, FIXNUM_TAG); }
INLINE value from_scaled(scaled n) { return add_tag((word)n, FIXNUM_TAG); }

INLINE bool is_immediate_float(value v) { return has_tag(v, IMMEDIATE_FLOAT_TAG); }
INLINE value box_canonical_float(real x) {
  word bits;
  memcpy(&bits, &x, sizeof bits);
  return add_tag(bits, IMMEDIATE_FLOAT_TAG);
}
INLINE real decode_float(value v) {
  real x;
  memcpy(&x, &v.payload, sizeof x);
  return x;
}

INLINE value opaque(value v) { return (value){opaque_word(v.payload), opaque_word(v.tag)}; }

// Word by word. The compiler would pack the two into a vector, which is slow to make from two
// registers, and stalls if it is loaded from two recent stores.
INLINE void put(value *place, value v) {
  place->payload = v.payload;
  *(volatile word *)&place->tag = v.tag;
}
