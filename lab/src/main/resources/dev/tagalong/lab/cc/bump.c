// A copying collector (Cheney's). The heap is the two zeros and then two spaces, one in use at a
// time. A space goes on well past heap_limit, which is what lets allocation go without a check.
#include "heap.h"

enum {
  ZERO_WORDS = 4,
  SLACK_WORDS = 1 << 14 // more than code can allocate between two calls of heap_is_full()
};

word *heap_next, *heap_limit;

static word *space, *other_space;
static size_t space_words, most_words_used;
static word *uncounted;
static struct allocation *counts;

bool has_room_for(size_t words) {
  return words + SLACK_WORDS <= space_words - (size_t)(heap_next - space);
}

static void make_room(void) {
  size_t room = room_beside((size_t)(heap_next - space));
  if (!has_room_for(room)) fail("out of memory");
  heap_limit = heap_next + room;
  uncounted = heap_next;
}

void count_allocation(struct allocation *new_counts) {
  for (; counts && uncounted < heap_next; uncounted += size_of(*uncounted)) {
    counts->bytes += size_of(*uncounted) * sizeof(word);
    counts->floats += (*uncounted & 3) == FLOAT;
  }
  counts = new_counts;
  uncounted = heap_next;
}

void start_heap(size_t alive) {
  space_words = (alive + room_beside(alive)) / 2 * 2;
  reserve_heap(ZERO_WORDS + 2 * space_words);
  heap_next = heap_start;
  make_zeros();
  space = heap_next;
  other_space = space + space_words;
  make_room();
}

// Moves the object that a value points to, unless it has moved already, and gives the new value.
INLINE value forward(value v) {
  if (!is_pointer(v)) return v;
  word *object = object_at(remove_any_tag(v)), header = *object, *copy;
#ifdef FLOAT_PREALLOCATED_ZEROS
  if (object < heap_start + ZERO_WORDS) return v;
#endif
  if ((header & 3) == MOVED) {
    copy = heap_start + length_of(header);
  } else {
    copy = allocate(header);
    if ((header & 3) == FLOAT) {
      *float_of(copy) = *float_of(object);
    } else {
      for (word i = 0; i < length_of(header); i++) put(fields_of(copy) + i, fields_of(object)[i]);
    }
    *object = HEADER(MOVED, copy - heap_start);
  }
  // Moving the address by this much leaves the tag as it is, wherever in the word it lies.
  PAYLOAD(v) += (word)(copy - object) * (word)sizeof(word);
  return v;
}

HOT static void copy_live_objects(void) {
  for (value *root = stack; root < stack_top; root++) put(root, forward(*root));
  for (word *object = space; object < heap_next; object += size_of(*object)) {
    if ((*object & 3) == FLOAT) continue;
    value *field = fields_of(object), *end = field + length_of(*object);
    for (; field < end; field++) put(field, forward(*field));
  }
}

void collect(void) {
  count_allocation(counts);
  size_t used = (size_t)((heap_is_full() ? heap_next : heap_limit) - space);
  if (used > most_words_used) most_words_used = used;
  heap_next = other_space;
  other_space = space;
  space = heap_next;
  copy_live_objects();
  make_room();
}

void prepare_for_timing(void) {
  for (int i = 0; i < 2; i++) {
    collect();
    memset(other_space, 0, most_words_used * sizeof(word));
  }
  heap_limit -= (heap_limit - heap_next) / 2;
}
