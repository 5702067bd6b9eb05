// Hands out pages, and cuts them into cells.
#include <stdlib.h>

#include "heap.h"

struct page *pages;
size_t pages_used;
ptrdiff_t heap_room;
word *free_cells[LARGEST_CELL + 1], **freed_cells = free_cells;

static word *withheld_cells[LARGEST_CELL + 1];
static size_t page_count, first_free_page;
static struct allocation *counts;

static size_t pages_for(size_t words) { return (words + PAGE_WORDS - 1) / PAGE_WORDS; }

void start_heap(size_t alive) {
  page_count = pages_for(alive + room_beside(alive));
  reserve_heap(page_count * PAGE_WORDS);
  pages = calloc(page_count, sizeof *pages);
  if (!pages) fail("out of memory");
  pages->taken = true; // no cell may have the address of NO_CELL
  for (size_t i = 0; i <= LARGEST_CELL; i++) free_cells[i] = NO_CELL;
  heap_room = (ptrdiff_t)room_beside(0);
  make_zeros();
}

bool has_room_for(size_t words) { return pages_for(words) < page_count; }

// Takes the lowest pages that will do, as those are the likeliest to be in the cache.
static word *take_pages(size_t object_words) {
  size_t count = pages_for(object_words);
  while (first_free_page < page_count && pages[first_free_page].taken) first_free_page++;
  size_t first = first_free_page, end = first;
  for (; end < first + count; end++) {
    if (end == page_count) fail("out of memory");
    if (pages[end].taken) first = end + 1;
  }
  for (size_t i = first; i < end; i++) pages[i].taken = true;
  pages[first].object_words = object_words;
  if (end > pages_used) pages_used = end;
  heap_room -= (ptrdiff_t)(count * PAGE_WORDS);
  return start_of(pages + first);
}

void free_pages(struct page *first) {
  if ((size_t)(first - pages) < first_free_page) first_free_page = (size_t)(first - pages);
  for (size_t i = pages_for(first->object_words); i-- > 0;) first[i] = (struct page){0, false, false};
}

static word *cut_page(size_t words) {
  word *start = take_pages(words), *list = NO_CELL;
  for (word *cell = start + PAGE_WORDS / words * words; cell > start;) {
    cell -= words;
    *cell = 0; // what lay here before could look like a marked header
    list = link_cell(cell, list);
  }
  return list;
}

word *allocate_slowly(word header) {
  size_t words = size_of(header) < 2 ? 2 : size_of(header);
  word *object;
  if (words > LARGEST_CELL) {
    object = take_pages(words);
  } else {
    object = freed_cells[words] == NO_CELL ? cut_page(words) : freed_cells[words];
    freed_cells[words] = object_at(object[1]);
  }
  if (counts) {
    counts->bytes += words * sizeof(word);
    counts->floats += (header & 3) == FLOAT;
  }
  *object = header;
  return object;
}

void count_allocation(struct allocation *new_counts) {
  word **lists = new_counts ? withheld_cells : free_cells;
  for (size_t i = 0; i <= LARGEST_CELL; i++) {
    word *list = freed_cells[i];
    freed_cells[i] = NO_CELL;
    lists[i] = list;
  }
  freed_cells = lists;
  counts = new_counts;
}

void prepare_for_timing(void) {
  collect();
  size_t end = 2 * pages_used + pages_for(heap_room > 0 ? (size_t)heap_room : 0);
  for (struct page *page = pages; page < pages + page_count && page < pages + end; page++)
    if (!page->taken) memset(start_of(page), 0, PAGE_WORDS * sizeof(word));
  heap_room /= 2;
}
