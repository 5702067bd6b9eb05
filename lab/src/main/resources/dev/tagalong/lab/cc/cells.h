// Free lists, for the heaps whose objects do not move. A page is cut into cells of one size, and a
// large object has a run of pages to itself. A free cell's second word links it to the next.
#ifndef CELLS_H
#define CELLS_H

#include "object.h"

enum { PAGE_WORDS = 512, LARGEST_CELL = 16 };
#define NO_CELL object_at(0)

struct page {
  size_t object_words; // 0 if the page is free, or continues a large object
  bool taken, marked;
};
extern struct page *pages;
extern size_t pages_used;

// How many more words of pages may be taken before it is time to collect.
extern ptrdiff_t heap_room;

// Cells are taken from the first lists, and given back to the second. They are the same lists,
// except that counting keeps the first empty, so that every allocation takes the slow path.
extern word *free_cells[LARGEST_CELL + 1], **freed_cells;

word *allocate_slowly(word header);
void free_pages(struct page *first);

INLINE struct page *page_of(word *object) { return pages + (size_t)(object - heap_start) / PAGE_WORDS; }
INLINE word *start_of(struct page *page) { return heap_start + (page - pages) * PAGE_WORDS; }

INLINE word *allocate_cell(word header) {
  size_t words = size_of(header);
  if (!LIKELY(words <= LARGEST_CELL && free_cells[words] != NO_CELL)) return allocate_slowly(header);
  word *cell = free_cells[words];
  free_cells[words] = object_at(cell[1]);
  *cell = header;
  return cell;
}

// Gives a list with one more cell in front.
INLINE word *link_cell(word *cell, word *list) {
  cell[1] = address_of(list);
  return cell;
}

#endif
