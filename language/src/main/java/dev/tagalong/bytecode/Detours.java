package dev.tagalong.bytecode;

import dev.tagalong.context.Alarm;
import dev.tagalong.nodes.PrimitiveNode;
import dev.tagalong.nodes.SchemeNode;
import dev.tagalong.runtime.SchemeError;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.invoke.MutableCallSite;
import java.util.ArrayDeque;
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
  private final Operand padding = Operand.constant(0, null);
  private final Deque<Runnable> pending = new ArrayDeque<>();

  /** By the number of pairs of values that they take from the stack. */
  private final Map<Integer, Label> exits = new TreeMap<>();

  private boolean blames;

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
      code.exceptionCatch(start, handler, handler, Members.of(SchemeError.class).descriptor);
      slowPaths();
      code.iload(siteSlot);
      out.invoke(SlowPaths.class, "unwound");
      code.athrow();
    }
    exits.forEach(this::writeExit);
  }

  /** The label of code that is written later. */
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
    code.loadConstant(register(node)).istore(siteSlot);
  }

  /** Leaves the errors of the next call as they are. */
  void blameNothing() {
    code.loadConstant(NO_SITE).istore(siteSlot);
  }

  int register(Object subject) {
    return slow.register(subject, 0);
  }

  void slowPaths() {
    out.constant(slow, SlowPaths.class);
  }

  /** Jumps if this code must poll. */
  void ifAlarmRings(Label ringing) {
    Label quiet = code.newLabel();
    out.constant(slow.alarm.site, MutableCallSite.class);
    out.invoke(MutableCallSite.class, "getTarget");
    out.constant(Alarm.NEVER_RUNG, Object.class);
    code.if_acmpeq(quiet);
    out.constant(slow.alarm, Alarm.class);
    out.get(Alarm.class, "ringing");
    code.ifne(ringing).labelBinding(quiet);
  }

  /** Runs a copy of a builtin's node, which returns as a call does. */
  void apply(PrimitiveNode node, List<Operand> operands) {
    slowPaths();
    for (int i = 0; i == 0 || i < operands.size(); i += 2) {
      if (i > 0) {
        out.invoke(SlowPaths.class, "push");
      }
      loadPair(operands, i);
    }
    code.loadConstant(slow.register(node, operands.size()));
    blameNothing();
    out.invoke(SlowPaths.class, "apply");
  }

  /** Code that raises a node's error. */
  Label failure(SchemeNode node, List<Operand> operands) {
    return uncommon(() -> exit(node, operands));
  }

  /** Ends the method as {@link SlowPaths#exit} says. */
  void exit(Object subject, List<Operand> values) {
    code.loadConstant(slow.register(subject, values.size()));
    int pairs = (values.size() + 1) / 2;
    for (int i = pairs - 1; i >= 0; i--) {
      loadPair(values, 2 * i);
    }
    code.goto_(exits.computeIfAbsent(pairs, unused -> code.newLabel()));
  }

  private void loadPair(List<Operand> values, int first) {
    out.load(first < values.size() ? values.get(first) : padding);
    out.load(first + 1 < values.size() ? values.get(first + 1) : padding);
  }

  private void writeExit(int pairs, Label label) {
    code.labelBinding(label);
    for (int i = 0; i < pairs; i++) {
      slowPaths();
      out.invoke(SlowPaths.class, "pushTo");
    }
    slowPaths();
    code.swap();
    out.invoke(SlowPaths.class, "exit");
    code.areturn();
  }
}
