package dev.tagalong.bytecode;

import dev.tagalong.context.Alarm;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.PrimitiveNode;
import dev.tagalong.nodes.SchemeNode;
import dev.tagalong.nodes.call.ProcedureRoot;
import dev.tagalong.nodes.flow.Resumption;
import dev.tagalong.nodes.value.LocalNode;
import dev.tagalong.nodes.value.RawFloats;
import dev.tagalong.nodes.value.RawLocalRead;
import dev.tagalong.nodes.value.RawVariables;
import dev.tagalong.runtime.SchemeError;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.invoke.MutableCallSite;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Writes the uncommon paths of a method, after all the common ones, and their calls of {@link
 * SlowPaths}.
 *
 * <p>HotSpot's last tier compiles only the paths that have been taken, but its first compiles all,
 * at a cost that grows with their calls and handlers. So paths share these where they can.
 */
final class Detours {
  /** In place of the index of the node to blame: the error has its place already. */
  static final int NO_SITE = -1;

  private final Assembler out;
  private final CodeBuilder code;
  private final SlowPaths slow;
  private final int siteSlot;
  private final Deque<Runnable> pending = new ArrayDeque<>();

  /** By the number of pairs of values that they take from the stack. */
  private final Map<Integer, Label> exits = new TreeMap<>();

  private boolean blames;
  private boolean handsOver;

  Detours(Assembler out, SlowPaths slow, int siteSlot) {
    this.out = out;
    this.code = out.code;
    this.slow = slow;
    this.siteSlot = siteSlot;
  }

  /** Writes a method's body, and then all the paths that it has asked for. */
  void surround(Runnable body) {
    Label start = code.loadConstant(NO_SITE).istore(siteSlot).newBoundLabel();
    body.run();
    while (!pending.isEmpty()) {
      pending.remove().run();
    }
    if (blames) {
      Label handler = code.newBoundLabel();
      code.exceptionCatch(start, handler, handler, Member.describe(SchemeError.class));
      slowPaths();
      code.iload(siteSlot);
      out.use(Members.SlowPaths.unwound);
      code.athrow();
    }
    writeExits();
  }

  /** The label of code that is written later, and so must take no temporaries. */
  Label uncommon(Runnable path) {
    Label label = code.newLabel();
    pending.add(
        () -> {
          code.labelBinding(label);
          path.run();
        });
    return label;
  }

  /** Gives the errors of the next call a node's place. */
  void blame(SchemeNode node) {
    blames = true;
    code.loadConstant(slow.register(node)).istore(siteSlot);
  }

  /** Leaves the errors of the next call as they are. */
  void blameNothing() {
    code.loadConstant(NO_SITE).istore(siteSlot);
  }

  void slowPaths() {
    out.load(slow, SlowPaths.class);
  }

  /** Jumps if this code's {@link Alarm} has ever rung. */
  void ifAlarmHasRung(Label rung) {
    out.load(slow.alarm.site, MutableCallSite.class);
    out.use(Jdk.GET_TARGET);
    out.load(Alarm.NEVER_RUNG, Object.class);
    code.if_acmpne(rung);
  }

  /** Has an expression's own nodes evaluate it. They return as a call does. */
  void evaluate(Expr expression) {
    Map<Integer, Operand> reads = new TreeMap<>();
    expression.accept(
        node -> {
          if (node instanceof LocalNode read) {
            RawFloats variable = read instanceof RawLocalRead raw ? raw.variable() : null;
            reads.put(read.local, out.read(out.local(read.local, variable)));
          }
          return true;
        });
    int[] locals = new int[reads.size()];
    int next = 0;
    for (int local : reads.keySet()) {
      locals[next++] = local;
    }
    call(
        Members.SlowPaths.evaluate,
        new SlowPaths.Missed(expression, locals),
        List.copyOf(reads.values()));
  }

  /** Runs a copy of a builtin's node, which returns as a call does. */
  void apply(PrimitiveNode node, List<Operand> operands) {
    call(Members.SlowPaths.apply, node, operands);
  }

  /** The last two values are arguments, so that most paths make only this one call. */
  private void call(Member method, Object subject, List<Operand> values) {
    blameNothing();
    slowPaths();
    out.machine();
    int last = Math.max(0, values.size() - 1) & -2;
    for (int i = 0; i < last; i += 2) {
      loadPair(values, i);
      out.use(Members.Stash.pushFor);
    }
    loadPair(values, last);
    code.loadConstant(slow.register(subject));
    out.use(method);
  }

  private void stash() {
    out.machine();
    out.use(Members.Machine.stash);
  }

  /** Ends the method as {@link SlowPaths#exit} says, with these live locals. */
  void exit(Object subject, RawVariables variables, int[] live) {
    List<Operand> values = new ArrayList<>();
    for (int local : live) {
      values.add(out.read(out.local(local, variables.in(local))));
    }
    code.loadConstant(slow.register(subject));
    int pairs = (values.size() + 1) / 2;
    for (int i = pairs - 1; i >= 0; i--) {
      loadPair(values, 2 * i);
    }
    code.goto_(exits.computeIfAbsent(pairs, unused -> code.newLabel()));
    handsOver |= subject instanceof Resumption;
  }

  private void loadPair(List<Operand> values, int first) {
    for (int i = first; i < first + 2; i++) {
      if (i < values.size()) {
        values.get(i).load();
      } else {
        code.lconst_0().aconst_null();
      }
    }
  }

  private void writeExits() {
    if (exits.isEmpty()) {
      return;
    }
    Label pushed = code.newLabel();
    exits.forEach(
        (pairs, label) -> {
          code.labelBinding(label);
          for (int i = 0; i < pairs; i++) {
            stash();
            out.use(Members.Stash.pushTo);
          }
          code.goto_(pushed);
        });
    code.labelBinding(pushed);
    if (handsOver && out.region.root() instanceof ProcedureRoot) {
      // This frame waits for the rest of the procedure, and must not keep a stream's head alive.
      out.forgetAll();
    }
    slowPaths();
    code.swap();
    stash();
    code.iload(Assembler.DEPTH);
    out.use(Members.SlowPaths.exit);
    code.areturn();
  }
}
