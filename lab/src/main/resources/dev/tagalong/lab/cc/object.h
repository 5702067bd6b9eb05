// The layout of a heap object: a header, and then its fields or the bits of a float.
// The collector defines HEADER_WORDS and LENGTH_SHIFT, as it needs room there for a count or a mark.
#ifndef OBJECT_H
#define OBJECT_H

#include "value.h"

// A header's first word is a number of fields and a kind.
enum kind { MOVED, FLOAT, PAIR, VECTOR };
#define HEADER(kind, length) ((word)(length) << LENGTH_SHIFT | (kind))
#define FLOAT_HEADER HEADER(FLOAT, 1)

enum { VALUE_WORDS = sizeof(value) / sizeof(word), STACK_VALUES = 1 << 14 };

extern word *heap_start;

// A tracing collector's only roots are the values from stack up to stack_top.
extern value stack[STACK_VALUES], *stack_top;

// +0.0 and -0.0 on the heap, for the encoding that shares them.
extern value zeros[2];

struct allocation {
  unsigned long long bytes, floats;
};

// A word holds a real address. Only 32-bit words on a 64-bit machine hold an offset into the heap.
#if FLOAT_WORD_BITS == 32 && UINTPTR_MAX > UINT32_MAX
#define ADDRESS_BASE ((uintptr_t)heap_start)
#else
#define ADDRESS_BASE 0
#endif
INLINE word *object_at(word address) { return (word *)(ADDRESS_BASE + (uintptr_t)address); }
INLINE word address_of(word *object) { return (word)((uintptr_t)object - ADDRESS_BASE); }
INLINE word *object_of(value v, unsigned tag) { return object_at(remove_tag(v, tag)); }
INLINE value pointer_to(word *object, unsigned tag) { return add_tag(address_of(object), tag); }

INLINE word length_of(word header) { return header >> LENGTH_SHIFT; }
INLINE value *fields_of(word *object) { return (value *)(object + HEADER_WORDS); }
INLINE real *float_of(word *object) { return (real *)(object + HEADER_WORDS); }

// The words that an object takes, padded so that its address leaves room for a tag.
INLINE size_t size_of(word header) {
  size_t words = HEADER_WORDS + (size_t)length_of(header) * VALUE_WORDS;
  return (size_t)1 << TAG_BITS > sizeof(word) ? words + words % 2 : words;
}

// After a collection the program may allocate twice what is alive, and at least ROOM_BYTES.
// The default stays in most second-level caches, which is the best case for heap floats.
#ifndef ROOM_BYTES
#define ROOM_BYTES (256 * 1024)
#endif
INLINE size_t room_beside(size_t alive) {
  return 2 * alive > ROOM_BYTES / sizeof(word) ? 2 * alive : ROOM_BYTES / sizeof(word);
}

// Gives a collector its memory, and sets heap_start.
void reserve_heap(size_t words);

// Each collector defines the rest, and in its header allocate() and heap_is_full().

// Makes a heap in which this many words can stay alive.
void start_heap(size_t alive);

// Whether an object of this many words can be allocated. Small ones are never checked.
bool has_room_for(size_t words);

COLD void collect(void);

// Adds what is allocated from now on to the counts, until it is called with null. Allocation pays
// nothing for this when it is off.
void count_allocation(struct allocation *counts);

// Touches the pages that runs like those so far will need. Then leaves the heap half-way to a
// collection, so that the number of collections in a short time is not always rounded down.
void prepare_for_timing(void);

#endif
