// Times one kernel. Prints its result, and the seconds, bytes and heap floats of one run.
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "runtime.h"

static const struct { const char *name; value (*run)(void); } kernels[] = {
    {"fibfp", direct_fibfp},   {"mbrot", direct_mbrot}, {"nbody", direct_nbody},
    {"sparse", direct_sparse}, {"trees", direct_trees}, {"queens", direct_queens},
    {"data", direct_data}};

real *user_floats;

static value (*direct)(void);
static struct program program;

void fail(const char *message) {
  fprintf(stderr, "%s\n", message);
  exit(1);
}

static double run(void) {
  value result = direct ? direct() : interpret(&program);
  return is_fixnum(result) ? (double)to_integer(result) : (double)consume(result);
}

// A short file is read round and round.
static void read_user_floats(void) {
  FILE *file = fopen("data.txt", "r");
  user_floats = malloc(DATA_LENGTH * sizeof *user_floats);
  if (!file || !user_floats) fail("cannot read data.txt; bench cc --data writes it");
  size_t count = 0;
  for (double x; count < DATA_LENGTH && fscanf(file, "%lf", &x) == 1;) user_floats[count++] = (real)x;
  fclose(file);
  if (count == 0) fail("data.txt has no floats");
  for (size_t i = count; i < DATA_LENGTH; i++) user_floats[i] = user_floats[i - count];
}

int main(int argc, char **argv) {
  if (argc != 5) fail("arguments: KERNEL direct|bytecode LIVE_FIELDS SECONDS");
  long live_fields = atol(argv[3]);
  if (live_fields < 0 || live_fields > 100000000) fail("LIVE_FIELDS goes from 0 to 100000000");
  make_heap((int32_t)live_fields);
  if (strcmp(argv[1], "data") == 0) read_user_floats();
  if (strcmp(argv[2], "bytecode") == 0) {
    compile(&program, argv[1]);
  } else {
    for (size_t i = 0; i < sizeof kernels / sizeof *kernels; i++)
      if (strcmp(argv[1], kernels[i].name) == 0) direct = kernels[i].run;
    if (!direct || strcmp(argv[2], "direct") != 0) fail("no such kernel, or way to run it");
  }

  // The first run counts, and warms the caches. It is not timed.
  struct allocation counts = {0, 0};
  count_allocation(&counts);
  double result = run(), wanted = atof(argv[4]), seconds;
  count_allocation(NULL);
  prepare_for_timing();
#ifdef COUNTS_REFERENCES
  size_t in_use = words_in_use();
#endif

  // This is processor time, so other programs disturb it less than they would the wall clock.
  clock_t start = clock();
  if (start == (clock_t)-1) fail("this machine has no clock");
  int runs = 0;
  do {
    if (run() != result) fail("the result changes from run to run");
    runs++;
    seconds = (double)(clock() - start) / CLOCKS_PER_SEC;
  } while (seconds <= wanted);
#ifdef COUNTS_REFERENCES
  // A missing release would save time, and only for the encodings that allocate.
  if (words_in_use() != in_use) fail("the kernel leaks");
#endif
  printf("%.17g %.9f %llu %llu\n", result, seconds / runs, counts.bytes, counts.floats);
  return 0;
}
