// Runs bytecode. Arithmetic is generic, and every result is a value, so every float is boxed.
// Where references are counted, a register owns its value until it is overwritten.
#include <math.h>

#include "runtime.h"

// Where the compiler has them, each instruction ends in a jump of its own, which predicts better.
#ifdef __GNUC__
#pragma GCC diagnostic ignored "-Wpedantic"
#define AS_LABEL(name) &&do_##name,
#define DISPATCH goto *labels[pc->opcode]
#else
#define AS_JUMP(name) case name: goto do_##name;
#define DISPATCH goto dispatch
#endif
#define GO(next) do { pc = (next); DISPATCH; } while (0)
#define NEXT GO(pc + 1)
#define TARGET (code + pc->target)

#define A registers[pc->a]
#define B registers[pc->b]
#define C registers[pc->c]
#define RESULT(v) do { replace(&A, v); NEXT; } while (0)
#define ARITHMETIC(on_fixnums, op) \
  if (is_fixnum(B)) RESULT(on_fixnums(B, C)); \
  RESULT(box(unbox(B) op unbox(C)))
#define TEST(holds) if (holds) NEXT; else GO(TARGET)

// The compiler fills registers from the lowest up, so all those below `end` hold values.
#define COLLECT_IF_FULL(end) if (heap_is_full()) stack_top = (end), collect()

value interpret(const struct program *program) {
  enum { MAX_REGISTERS = 256, MAX_DEPTH = 1024 };
  const struct instruction *calls[MAX_DEPTH], **call = calls;
  const struct instruction *code = program->code, *pc = code + program->entry;
  value *const bottom = stack_top, *registers = bottom;

#ifdef __GNUC__
  static const void *const labels[] = {OPCODES(AS_LABEL)};
  DISPATCH;
#else
dispatch:
  switch (pc->opcode) { OPCODES(AS_JUMP) }
#endif

do_MOVE:        RESULT(retain(B));
do_CONSTANT:    RESULT(retain(stack[pc->b]));
do_ADD:         ARITHMETIC(fx_add, +);
do_SUBTRACT:    ARITHMETIC(fx_sub, -);
do_MULTIPLY:    ARITHMETIC(fx_mul, *);
do_DIVIDE:      RESULT(box(unbox(B) / unbox(C)));
do_REMAINDER:   RESULT(fx_remainder(B, C));
do_CONS:        RESULT(cons(retain(B), retain(C)));
do_MAKE_VECTOR: RESULT(make_vector(B, C));
do_VECTOR_REF:  RESULT(retain(*element(B, C)));
do_ROOT:        RESULT(box(SQRT(unbox(B))));
do_INEXACT:     RESULT(box((real)to_integer(B)));
do_CAR:         RESULT(retain(car(B)));
do_CDR:         RESULT(retain(cdr(B)));
do_DATUM:       RESULT(datum(B));
do_VECTOR_SET:  replace(element(A, B), retain(C)); NEXT;
do_IF_LESS:     TEST(is_fixnum(B) ? fx_less(B, C) : unbox(B) < unbox(C));
do_IF_EQUAL:    TEST(is_fixnum(B) ? fx_equal(B, C) : unbox(B) == unbox(C));
do_IF_NULL:     TEST(is_nil(B));
do_JUMP:        GO(TARGET);
do_LOOP:
  COLLECT_IF_FULL(registers + pc->b);
  GO(TARGET);
do_CALL:
  registers += pc->a;
  if (call == calls + MAX_DEPTH || registers > stack + STACK_VALUES - MAX_REGISTERS)
    fail("stack overflow");
  COLLECT_IF_FULL(registers + pc->b);
  *call++ = pc;
  GO(TARGET);
do_RETURN:
  replace(registers, retain(A));
  if (call == calls) {
    stack_top = bottom;
    return retain(*bottom);
  }
  COLLECT_IF_FULL(registers + 1);
  pc = *--call;
  registers -= pc->a;
  NEXT;
}
