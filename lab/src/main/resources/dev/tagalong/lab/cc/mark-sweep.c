// Marks from the roots, and sweeps page by page. A page with no mark is freed without being read.
#include "heap.h"

static size_t words_alive;

HOT static void mark_object(word *object);

INLINE void mark(value v) {
  if (is_pointer(v)) mark_object(object_at(remove_any_tag(v)));
}

static void mark_object(word *object) {
  word header = *object;
  if (header & MARK) return;
  *object = header | MARK;
  page_of(object)->marked = true;
  words_alive += size_of(header);
  if ((header & 3) == FLOAT) return;
  for (word i = 0; i < length_of(header); i++) mark(fields_of(object)[i]);
}

HOT static void sweep(struct page *page) {
  size_t words = page->object_words;
  word *start = start_of(page);
  page->marked = false;
  if (words > LARGEST_CELL) {
    *start -= MARK;
    return;
  }
  word *list = freed_cells[words];
  for (word *cell = start + PAGE_WORDS / words * words; cell > start;) {
    cell -= words;
    if (*cell & MARK) {
      *cell -= MARK;
    } else {
      list = link_cell(cell, list);
    }
  }
  freed_cells[words] = list;
}

void collect(void) {
  words_alive = 0;
  for (value *root = stack; root < stack_top; root++) mark(*root);
  for (int i = 0; i < 2; i++) mark(zeros[i]);
  for (size_t i = 0; i <= LARGEST_CELL; i++) freed_cells[i] = NO_CELL;
  for (struct page *page = pages + pages_used; page-- > pages + 1;) {
    if (page->marked) {
      sweep(page);
    } else if (page->object_words) {
      free_pages(page);
    }
  }
  heap_room = (ptrdiff_t)room_beside(words_alive);
}
