// The two ways to run a kernel: as C, and as bytecode.
#ifndef RUNTIME_H
#define RUNTIME_H

#include "heap.h"

value direct_fibfp(void), direct_mbrot(void), direct_nbody(void), direct_sparse(void),
    direct_trees(void), direct_queens(void), direct_data(void);

// The user's floats, for the kernel `data`.
enum { DATA_LENGTH = 50000 };
extern real *user_floats;
INLINE value datum(value index) {
  if (!LIKELY(user_floats && (word)to_integer(index) < DATA_LENGTH)) fail("no such datum");
  return box(user_floats[to_integer(index)]);
}

// The bytecode is for a register machine, as Lua's is. An instruction has the operands a, b and c,
// which are registers unless noted, and a target, which is a place in the code. Registers are
// slots of the stack, counted from the current procedure's first argument.
#define OPCODES(X) \
  X(MOVE)        /* a = b */ \
  X(CONSTANT)    /* a = the constant in slot b of the whole stack */ \
  X(ADD) X(SUBTRACT) X(MULTIPLY) X(DIVIDE) X(REMAINDER) /* a = b op c */ \
  X(CONS) X(MAKE_VECTOR) X(VECTOR_REF)                  /* a = op(b, c) */ \
  X(ROOT) X(INEXACT) X(CAR) X(CDR) X(DATUM)             /* a = op(b) */ \
  X(VECTOR_SET)  /* a[b] = c */ \
  X(IF_LESS) X(IF_EQUAL) X(IF_NULL) /* go to the target unless this holds of b, or of b and c */ \
  X(JUMP)        /* go to the target */ \
  X(LOOP)        /* the same, where the first b registers are alive */ \
  X(CALL)        /* call the target on b registers from a on; the result replaces the first */ \
  X(RETURN)      /* the result is a */
#define AS_CONSTANT(name) name,
enum opcode { OPCODES(AS_CONSTANT) };

struct instruction {
  uint8_t opcode, a, b, c;
  uint32_t target;
};

struct program {
  struct instruction code[1024];
  unsigned length, entry;
};

// Compiles kernels.scm, with the named procedure as the entry. The constants stay on the stack,
// where the collector finds them.
void compile(struct program *program, const char *entry);
value interpret(const struct program *program);

#endif
