// The kernels of kernels.scm, as a simple compiler to C would write them. Every operand has its
// type checked. Floats stay raw through straight-line code, and are boxed to be passed, returned,
// stored, or carried round a loop. Where references are counted, a procedure owns the arguments
// that it changes, and borrows the others and whatever it reads from them.
#include <math.h>

#include "runtime.h"

// Without opaque(), the C compiler could cancel a box against the next unbox, and drop type checks.
INLINE value flonum(real x) { return opaque(box(x)); }
INLINE value plus(value a, value b) { return opaque(fx_add(a, b)); }
INLINE value minus(value a, value b) { return opaque(fx_sub(a, b)); }
INLINE value pair(value first, value rest) { return opaque(cons(first, rest)); }

// Runs a statement that may collect, with variables on the stack for the collector to update.
#ifdef COUNTS_REFERENCES
#define KEEP(a, statement) statement
#else
#define KEEP(a, statement) \
  do { \
    put(stack_top++, a); \
    statement; \
    a = *--stack_top; \
  } while (0)
#endif
#define KEEP2(a, b, statement) KEEP(a, KEEP(b, statement))

#define FX fixnum
#define FL(literal) ((real)(literal))
#define REF(vector, index) unbox(*element(vector, FX(index)))
#define SET(vector, index, x) store(vector, FX(index), box(x))
INLINE void store(value vector, value index, value v) { replace(element(vector, index), v); }

static value fib(value n) {
  if (heap_is_full()) KEEP(n, collect());
  if (unbox(n) < 2) return n;
  value a, b;
  KEEP(n, a = fib(flonum(unbox(n) - 1)));
  KEEP(a, b = fib(flonum(consume(n) - 2)));
  return flonum(consume(a) + consume(b));
}
value direct_fibfp(void) { return fib(flonum(25)); }

static value escape(value cr, value ci, value zr, value zi, value n) {
  for (; !fx_equal(n, FX(64)); n = plus(n, FX(1))) {
    if (heap_is_full()) KEEP2(cr, ci, KEEP2(zr, zi, collect()));
    real r = consume(zr), i = consume(zi), rr = r * r, ii = i * i;
    if (4 < rr + ii) return n;
    zr = flonum(rr - ii + unbox(cr));
    zi = flonum(2 * (r * i) + unbox(ci));
  }
  release(zr), release(zi);
  return n;
}
static value mbrot_row(value cr, value ci, value sum) {
  for (; unbox(cr) < 1; cr = flonum(consume(cr) + FL(.025))) {
    if (heap_is_full()) KEEP2(cr, ci, collect());
    KEEP2(cr, ci, sum = plus(sum, escape(cr, ci, retain(cr), retain(ci), FX(0))));
  }
  release(cr);
  return sum;
}
value direct_mbrot(void) {
  value sum = FX(0), ci = flonum(FL(-1.01));
  for (; unbox(ci) < 1; ci = flonum(consume(ci) + FL(.025)))
    KEEP(ci, sum = mbrot_row(flonum(-2), ci, sum));
  release(ci);
  return sum;
}

static value make_bodies(value n, value x, value bodies) {
  for (; !fx_equal(n, FX(0)); n = minus(n, FX(1))) {
    if (heap_is_full()) KEEP2(x, bodies, collect());
    value speed = box(FL(.25)), body = make_vector(FX(4), speed);
    release(speed);
    store(body, FX(0), retain(x));
    SET(body, 1, 1 / unbox(x));
    x = flonum(consume(x) * FL(-1.25));
    bodies = pair(body, bodies);
  }
  release(x);
  return bodies;
}
static value pull(value a, value others) {
  for (; !is_nil(others); others = cdr(others)) {
    if (heap_is_full()) KEEP2(a, others, collect());
    value b = car(others);
    real dx = REF(b, 0) - REF(a, 0), dy = REF(b, 1) - REF(a, 1);
    real squared = dx * dx + dy * dy + FL(.5), force = FL(.01) / (squared * SQRT(squared));
    SET(a, 2, REF(a, 2) + force * dx);
    SET(a, 3, REF(a, 3) + force * dy);
    SET(b, 2, REF(b, 2) - force * dx);
    SET(b, 3, REF(b, 3) - force * dy);
  }
  return a;
}
static void advance(value bodies) {
  for (; !is_nil(bodies); bodies = cdr(bodies)) {
    if (heap_is_full()) KEEP(bodies, collect());
    value a;
    KEEP(bodies, a = pull(car(bodies), cdr(bodies)));
    SET(a, 0, REF(a, 0) + FL(.01) * REF(a, 2));
    SET(a, 1, REF(a, 1) + FL(.01) * REF(a, 3));
  }
}
value direct_nbody(void) {
  value bodies = make_bodies(FX(8), flonum(FL(.5)), NIL);
  for (value steps = FX(2000); !fx_equal(steps, FX(0)); steps = minus(steps, FX(1)))
    KEEP(bodies, advance(bodies));
  value x = retain(*element(car(bodies), FX(0)));
  release(bodies);
  return x;
}

static value fill(value v, value i, value seed) {
  // A compiler would make these two once, as constants.
  value zero = flonum(0), tiny = flonum(FL(1e-30));
  for (; !fx_equal(i, FX(50000)); i = plus(i, FX(1))) {
    if (heap_is_full()) KEEP(v, KEEP2(zero, tiny, collect()));
    value draw = fx_remainder(seed, FX(64));
    store(v, i, fx_less(draw, FX(16))    ? retain(zero)
                : fx_equal(draw, FX(16)) ? retain(tiny)
                                         : box((real)to_integer(seed)));
    seed = fx_remainder(plus(fx_mul(seed, FX(75)), FX(74)), FX(65537));
  }
  release(zero), release(tiny);
  return v;
}
static value scale(value v, value i, value sum) {
  for (; !fx_equal(i, FX(50000)); i = plus(i, FX(1))) {
    if (heap_is_full()) KEEP2(v, sum, collect());
    real x = unbox(*element(v, i)) * FL(.75);
    store(v, i, box(x));
    sum = flonum(consume(sum) + x);
  }
  return sum;
}
value direct_sparse(void) {
  value v = fill(make_vector(FX(50000), FX(0)), FX(0), FX(1)), sum = flonum(0);
  for (value passes = FX(8); !fx_equal(passes, FX(0)); passes = minus(passes, FX(1)))
    KEEP(v, sum = scale(v, FX(0), sum));
  release(v);
  return sum;
}

value direct_data(void) {
  value v = make_vector(FX(DATA_LENGTH), FX(0)), count = FX(1);
  for (value i = FX(0); !fx_equal(i, FX(DATA_LENGTH)); i = plus(i, FX(1))) {
    if (heap_is_full()) KEEP(v, collect());
    store(v, i, datum(i));
  }
  real one = consume(flonum(1)); // unknown to the C compiler, which would not multiply by it
  for (value passes = FX(8); !fx_equal(passes, FX(0)); passes = minus(passes, FX(1))) {
    for (value i = FX(0); !fx_equal(i, FX(DATA_LENGTH)); i = plus(i, FX(1))) {
      if (heap_is_full()) KEEP(v, collect());
      store(v, i, box(unbox(*element(v, i)) * one));
    }
  }
  for (value i = FX(0); !fx_equal(i, FX(500)); i = plus(i, FX(1)))
    if (0 < unbox(*element(v, i))) count = plus(count, FX(1));
  release(v);
  return count;
}

static value tree(value depth) {
  if (heap_is_full()) collect();
  if (fx_equal(depth, FX(0))) return NIL;
  value left = tree(minus(depth, FX(1))), right;
  KEEP(left, right = tree(minus(depth, FX(1))));
  return pair(left, right);
}
// Allocates nothing, so it needs neither a check of the heap nor the stack.
static value leaves(value t) {
  if (is_nil(t)) return opaque(FX(1));
  value left = leaves(car(t));
  return plus(left, leaves(cdr(t)));
}
value direct_trees(void) {
  value sum = FX(0);
  for (value n = FX(24); !fx_equal(n, FX(0)); n = minus(n, FX(1))) {
    value t = tree(FX(11));
    sum = plus(plus(sum, leaves(t)), plus(leaves(t), leaves(t)));
    release(t);
  }
  return sum;
}

static value clashes(value row, value distance, value placed) {
  for (; !is_nil(placed); placed = cdr(placed), distance = plus(distance, FX(1))) {
    value other = car(placed);
    if (fx_equal(other, row) || fx_equal(other, plus(row, distance)) ||
        fx_equal(other, minus(row, distance)))
      return FX(1);
  }
  return FX(0);
}
static value place(value row, value left, value placed, value count) {
  if (fx_equal(left, FX(0))) return plus(count, FX(1));
  for (; !fx_equal(row, FX(9)); row = plus(row, FX(1))) {
    if (heap_is_full()) KEEP(placed, collect());
    if (fx_equal(clashes(row, FX(1), placed), FX(0))) {
      value longer = pair(row, retain(placed));
      KEEP(placed, count = place(FX(0), minus(left, FX(1)), longer, count));
      release(longer);
    }
  }
  return count;
}
value direct_queens(void) { return place(FX(0), FX(9), NIL, FX(0)); }
