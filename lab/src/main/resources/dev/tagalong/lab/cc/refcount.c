// Frees objects at once. No kernel makes a cycle, so there is nothing to collect.
#include "heap.h"

void destroy(word *object) {
  for (word i = 0; i < length_of(*object); i++) release(fields_of(object)[i]);
  if (size_of(*object) > LARGEST_CELL) {
    free_pages(page_of(object));
  } else {
    free_cell(object, size_of(*object));
  }
}

void collect(void) {}

size_t words_in_use(void) {
  size_t used = 0;
  for (size_t i = 0; i < pages_used; i++) {
    size_t words = pages[i].object_words;
    used += words > LARGEST_CELL || !words ? words : PAGE_WORDS / words * words;
  }
  for (size_t words = 0; words <= LARGEST_CELL; words++)
    for (word *cell = freed_cells[words]; cell != NO_CELL; cell = object_at(cell[1])) used -= words;
  return used;
}
