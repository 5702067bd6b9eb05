// Compiles kernels.scm to bytecode in one pass, before any timing starts. It knows define, if,
// let*, numbers, '() and the primitives below. The test of an `if` is <, = or null?. A procedure
// must be defined before it is called, and its tail calls to itself are loops.
#include <stdio.h>
#include <stdlib.h>

#include "runtime.h"

enum { MAX_NAMES = 128, NAME_SIZE = 32 };

static const struct primitive {
  const char *name;
  enum opcode opcode;
  unsigned operands;
} primitives[] = {
    {"+", ADD, 2}, {"-", SUBTRACT, 2}, {"*", MULTIPLY, 2}, {"/", DIVIDE, 2},
    {"remainder", REMAINDER, 2}, {"sqrt", ROOT, 1}, {"inexact", INEXACT, 1},
    {"cons", CONS, 2}, {"car", CAR, 1}, {"cdr", CDR, 1}, {"make-vector", MAKE_VECTOR, 2},
    {"vector-ref", VECTOR_REF, 2}, {"vector-set!", VECTOR_SET, 3}, {"datum", DATUM, 1},
    {"<", IF_LESS, 2}, {"=", IF_EQUAL, 2}, {"null?", IF_NULL, 1}, {NULL, MOVE, 0}};

static const char *rest_of_source;
static char token[NAME_SIZE];
static struct program *out;

// The name of the variable in each register; none if it holds the result of an expression.
static char variables[MAX_NAMES][NAME_SIZE];
static struct procedure { char name[NAME_SIZE]; unsigned start, parameters; } procedures[MAX_NAMES];
static struct procedure *current;

static void check(bool condition, const char *problem) {
  if (condition) return;
  fprintf(stderr, "at '%s': ", token);
  fail(problem);
}

// Reads the next token, which is empty at the end of the source.
static void next(void) {
  const char *start = rest_of_source;
  while (*(start += strspn(start, " \t\r\n")) == ';') start += strcspn(start, "\n");
  size_t length = *start == '(' || *start == ')' ? 1 : strcspn(start, "(); \t\r\n");
  check(length < NAME_SIZE, "the next name is too long");
  memcpy(token, start, length);
  token[length] = 0;
  rest_of_source = start + length;
}

static bool at(const char *text) { return strcmp(token, text) == 0; }

static bool take(const char *text) {
  if (!*token || !at(text)) return false;
  next();
  return true;
}

static void expect(const char *text) { check(take(text), "unexpected here"); }

static void take_name(char *name) {
  strcpy(name, token);
  next();
}

// Whether a closing bracket follows the expression that begins here.
static bool at_last_expression(void) {
  const char *place = rest_of_source;
  char first[NAME_SIZE];
  strcpy(first, token);
  take("'");
  int depth = 0;
  do {
    check(*token, "a bracket is not closed");
    depth += at("(") - at(")");
    next();
  } while (depth > 0);
  bool is_last = at(")");
  rest_of_source = place;
  strcpy(token, first);
  return is_last;
}

static unsigned emit(enum opcode opcode, unsigned a, unsigned b, unsigned c, unsigned target) {
  check(out->length < sizeof out->code / sizeof *out->code, "too much code");
  out->code[out->length] =
      (struct instruction){(uint8_t)opcode, (uint8_t)a, (uint8_t)b, (uint8_t)c, target};
  return out->length++;
}

// Each function below may use the registers from `top` up, and gives the one that has its result.
// That is `top` or a variable's. In tail position it returns the result, or loops, instead.
static unsigned expression(unsigned top, bool tail);

static void move(unsigned to, unsigned from) {
  if (to != from) emit(MOVE, to, from, 0, 0);
}

static value constant(void) {
  if (take("'")) {
    expect("(");
    expect(")");
    return NIL;
  }
  char *end;
  double number = strtod(token, &end);
  check(*token && !*end, "an unknown variable");
  bool is_float = strpbrk(token, ".e");
  check(is_float || (number > -1e8 && number < 1e8), "too large for a fixnum");
  next();
  return is_float ? box((real)number) : fixnum((int32_t)number);
}

static unsigned atom(unsigned top) {
  for (unsigned r = top; r-- > 0;)
    if (take(variables[r])) return r;
  check(stack_top - stack <= UINT8_MAX, "too many constants");
  emit(CONSTANT, top, (unsigned)(stack_top - stack), 0, 0);
  *stack_top++ = constant();
  return top;
}

static const struct primitive *take_primitive(bool is_test) {
  for (const struct primitive *p = primitives; p->name; p++)
    if ((p->opcode >= IF_LESS) == is_test && take(p->name)) return p;
  return NULL;
}

static unsigned operation(const struct primitive *primitive, unsigned top) {
  unsigned r[3] = {0, 0, 0};
  for (unsigned i = 0, end = top; i < primitive->operands; i++) {
    r[i] = expression(end, false);
    if (r[i] == end) end++;
  }
  expect(")");
  if (primitive->opcode == VECTOR_SET) {
    emit(VECTOR_SET, r[0], r[1], r[2], 0);
    return r[0];
  }
  emit(primitive->opcode, top, r[0], r[1], 0);
  return top;
}

static unsigned conditional(unsigned top, bool tail) {
  expect("(");
  const struct primitive *test = take_primitive(true);
  check(test, "not a test");
  operation(test, top);
  unsigned branch = out->length - 1;
  move(top, expression(top, tail));
  unsigned jump = tail ? 0 : emit(JUMP, 0, 0, 0, 0);
  out->code[branch].target = out->length;
  move(top, expression(top, tail));
  if (!tail) out->code[jump].target = out->length;
  expect(")");
  return top;
}

static unsigned body(unsigned top, bool tail) {
  while (!at_last_expression()) expression(top, false);
  unsigned result = expression(top, tail);
  expect(")");
  return result;
}

static unsigned let(unsigned top, bool tail) {
  unsigned end = top;
  for (expect("("); take("("); expect(")")) {
    char name[NAME_SIZE];
    take_name(name);
    move(end, expression(end, false));
    strcpy(variables[end++], name);
  }
  expect(")");
  unsigned result = body(end, tail);
  if (!tail) move(top, result);
  while (end > top) *variables[--end] = 0;
  return top;
}

static unsigned loop(unsigned top) {
  unsigned count = current->parameters, from[MAX_NAMES];
  for (unsigned i = 0, end = top; i < count; i++) {
    from[i] = expression(end, false);
    if (from[i] < i) { // a parameter that will have changed by the time it is needed
      move(end, from[i]);
      from[i] = end;
    }
    if (from[i] == end) end++;
  }
  expect(")");
  for (unsigned i = 0; i < count; i++) move(i, from[i]);
  emit(LOOP, 0, count, 0, current->start);
  return top;
}

static unsigned call(unsigned top) {
  const struct procedure *callee = current;
  for (; !take(callee->name); callee--) check(callee > procedures, "an unknown procedure");
  for (unsigned r = top; r < top + callee->parameters; r++) move(r, expression(r, false));
  expect(")");
  emit(CALL, top, callee->parameters, 0, callee->start);
  return top;
}

static unsigned expression(unsigned top, bool tail) {
  check(top < MAX_NAMES, "too many registers");
  unsigned result;
  if (take("(")) {
    if (take("if")) return conditional(top, tail);
    if (take("let*")) return let(top, tail);
    if (tail && take(current->name)) return loop(top);
    const struct primitive *primitive = take_primitive(false);
    result = primitive ? operation(primitive, top) : call(top);
  } else {
    result = atom(top);
  }
  if (!tail) return result;
  emit(RETURN, result, 0, 0, 0);
  return top;
}

static const char *read_file(const char *name) {
  static char text[1 << 15];
  FILE *file = fopen(name, "r");
  if (!file) fail("cannot read kernels.scm; run this in the directory that has it");
  if (fread(text, 1, sizeof text, file) == sizeof text) fail("too much source");
  fclose(file);
  return text;
}

void compile(struct program *program, const char *entry) {
  rest_of_source = read_file("kernels.scm");
  out = program;
  bool found = false;
  for (next(), current = procedures; *token; current++) {
    check(current < procedures + MAX_NAMES, "too many procedures");
    expect("(");
    expect("define");
    expect("(");
    take_name(current->name);
    current->start = out->length;
    memset(variables, 0, sizeof variables);
    while (!take(")")) {
      check(current->parameters < MAX_NAMES, "too many parameters");
      take_name(variables[current->parameters++]);
    }
    body(current->parameters, true);
    if (strcmp(current->name, entry) == 0 && current->parameters == 0) {
      found = true;
      out->entry = current->start;
    }
  }
  if (!found) fail("no such kernel");
}
