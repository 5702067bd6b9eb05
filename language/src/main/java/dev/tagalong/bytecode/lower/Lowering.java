package dev.tagalong.bytecode.lower;

import dev.tagalong.bytecode.graph.Condition;
import dev.tagalong.bytecode.graph.GraphBuilder;
import dev.tagalong.bytecode.graph.Impact;
import dev.tagalong.bytecode.graph.Member;
import dev.tagalong.bytecode.graph.Members;
import dev.tagalong.bytecode.graph.Op;
import dev.tagalong.bytecode.support.ExitPoint;
import dev.tagalong.bytecode.support.ValueType;
import dev.tagalong.context.SchemeContext;
import dev.tagalong.nodes.SchemeNode;
import dev.tagalong.nodes.Setting;
import dev.tagalong.nodes.flow.StatementMeter;
import dev.tagalong.runtime.WordLayout;
import java.lang.classfile.TypeKind;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The state of one method while it is lowered, and its guards and branches. */
final class Lowering {
  final Compilation compilation;
  final Setting setting;
  final WordLayout layout;
  final GraphBuilder graph;

  /** What the method returns. */
  final ValueType result;

  final Conversions convert;
  final FixnumLowering fixnums;
  final ExpressionLowering expressions;

  /** The entry that the method belongs to. */
  final Op entry;

  /** Both are set once the method's parameters are known. */
  Op depth;

  Op machine;

  Environment locals = Environment.EMPTY;

  /**
   * Where a miss goes back to. It serves until the code has an effect, because the nodes can safely
   * do again whatever has none. Only the root of an expression may have one, after all its guards.
   */
  @Nullable Checkpoint checkpoint;

  /** While a case is tried that is not the last, a guard that fails goes on to the next. */
  private @Nullable Junction nextCase;

  Lowering(Compilation compilation, ValueType result) {
    this.compilation = compilation;
    this.result = result;
    this.setting = compilation.region.statement().setting();
    this.layout = setting.values().layout;
    this.graph = new GraphBuilder(2 * compilation.budget);
    this.entry = graph.parameter(TypeKind.REFERENCE);
    this.depth = graph.intConstant(0);
    this.machine = graph.object(setting.onlyMachine());
    this.convert = new Conversions(this);
    this.fixnums = new FixnumLowering(this);
    this.expressions = new ExpressionLowering(this);
  }

  /** Code that contexts share finds the context through its machine. */
  Op context() {
    return setting.onlyContext() instanceof SchemeContext only
        ? graph.object(only)
        : graph.use(Members.Machine.context, Impact.NONE, machine);
  }

  Condition isNull(Op ref) {
    return Condition.equal(ref, graph.object(null));
  }

  Condition isWord(Op word, long constant) {
    return Condition.equal(word, graph.longConstant(constant));
  }

  /** The condition that a method has returned true. */
  Condition isTrue(Op bool) {
    return Condition.equal(bool, graph.intConstant(0)).not();
  }

  /** Calls a method whose errors belong to a node. */
  Op useFor(SchemeNode node, Member member, Impact impact, Op... operands) {
    return graph.useAt(compilation.paths.site(node), member, impact, operands);
  }

  /** Calls a method whose errors have their place already. */
  Op useUnblamed(Member member, Impact impact, Op... operands) {
    return graph.useAt(Op.Compute.NO_BLAME, member, impact, operands);
  }

  /** The value that the last call has left: its word is in the register. */
  Typed.Tagged returned(Op ref) {
    return new Typed.Tagged(graph.use(Members.Registers.result, Impact.READS, machine), ref, true);
  }

  /** A value in boxed form. */
  Typed.Tagged fromBoxedForm(Op boxed) {
    return returned(
        graph.use(
            Members.BoxedResults.split,
            Impact.WRITES,
            boxed,
            graph.object(setting.values()),
            machine));
  }

  /**
   * Ends the use of the checkpoint, and gives the value of an expression that only has an effect.
   */
  Typed afterEffect() {
    checkpoint = null;
    return convert.immediate(layout.unspecifiedWord);
  }

  /** Counts a call, if a statement limit watches the code. */
  void countStatement() {
    if (compilation.paths.meter instanceof StatementMeter meter && graph.isReachable()) {
      useUnblamed(Members.StatementMeter.count, Impact.STAYS, graph.object(meter), machine);
    }
  }

  /** Takes interrupts, and gives up if the code has been replaced. */
  void poll() {
    require(
        isTrue(
            useUnblamed(
                Members.Poll.passes, Impact.STAYS, graph.object(compilation.paths.poll), machine)));
  }

  void require(Condition condition) {
    if (nextCase != null) {
      continueIf(condition, nextCase);
      return;
    }
    Boolean holds = graph.decide(condition);
    if (holds == null) {
      graph.guard(condition, Objects.requireNonNull(checkpoint).exit(this));
    } else if (!holds) {
      miss();
    }
  }

  /** Gives up here. The value stands in for one that the code never gets. */
  Typed.Tagged miss() {
    if (nextCase != null) {
      nextCase.add();
    } else if (graph.isReachable()) {
      graph.leave(Objects.requireNonNull(checkpoint).exit(this));
    }
    return convert.immediate(layout.unspecifiedWord);
  }

  /** Ends the code with an exit. */
  void leave(ExitPoint point, List<Typed> values) {
    checkpoint = new Checkpoint(point, values);
    miss();
  }

  void continueIf(Condition condition, Junction otherwise) {
    Boolean holds = graph.decide(condition);
    if (holds == null) {
      otherwise.addBlock(graph.fork(condition));
    } else if (!holds) {
      otherwise.add();
    }
  }

  void split(Condition condition, Junction yes, Junction no) {
    continueIf(condition, no);
    yes.add();
  }

  /**
   * The value of the first case whose guards all hold. If none does, or there is none, it is a
   * miss.
   */
  Typed firstOf(List<Supplier<Typed>> cases) {
    if (cases.size() <= 1) {
      return cases.isEmpty() ? miss() : cases.getFirst().get();
    }
    Junction outer = nextCase;
    Junction done = new Junction(this);
    for (Supplier<Typed> attempt : cases.subList(0, cases.size() - 1)) {
      Junction next = new Junction(this);
      nextCase = next;
      done.add(attempt.get());
      nextCase = outer;
      next.enter();
    }
    done.add(cases.getLast().get());
    return done.enter();
  }
}
