package dev.tagalong.bytecode.lower;

import dev.tagalong.bytecode.graph.BasicBlock;
import dev.tagalong.bytecode.graph.GraphBuilder;
import dev.tagalong.bytecode.support.ExitPoint;
import dev.tagalong.bytecode.support.Region;
import dev.tagalong.bytecode.support.ValueType;
import dev.tagalong.nodes.call.NonTailCall;
import dev.tagalong.nodes.call.TailCall;
import dev.tagalong.nodes.flow.Assign;
import dev.tagalong.nodes.flow.Block;
import dev.tagalong.nodes.flow.Branch;
import dev.tagalong.nodes.flow.Effect;
import dev.tagalong.nodes.flow.Join;
import dev.tagalong.nodes.flow.Jump;
import dev.tagalong.nodes.flow.LiveSet;
import dev.tagalong.nodes.flow.Loop;
import dev.tagalong.nodes.flow.Resumption;
import dev.tagalong.nodes.flow.Return;
import dev.tagalong.nodes.flow.Statement;
import dev.tagalong.nodes.value.LocalVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Control flow. After each method the builder is where control goes on, if it can. */
final class StatementLowering {
  private final Lowering method;
  private final GraphBuilder graph;
  private final Region region;
  private final LocalTypes types;
  private final ResultLowering results;
  private final Map<Integer, Junction> joins = new HashMap<>();
  private final Map<Integer, LoopLabel> heads = new HashMap<>();
  private boolean hasStarted;

  StatementLowering(Lowering method, LocalTypes types) {
    this.method = method;
    this.graph = method.graph;
    this.region = method.compilation.region;
    this.types = types;
    this.results = new ResultLowering(method);
  }

  void lowerRegion() {
    Statement whole = region.statement();
    lower(whole, region.path().indexOf(whole));
    if (graph.isReachable()) {
      leave(Statement.NEXT, whole.liveAfter());
    }
  }

  /**
   * With a {@code level} from 0 up, starts from the resumption's point, which lies that far inside.
   */
  private void lower(Statement statement, int level) {
    Statement start = level > 0 ? region.path().get(level - 1) : null;
    if (level < 0 || (level == 0 && region.start().outcome == Statement.START)) {
      lower(statement);
    } else if (statement instanceof Loop loop) {
      loop(loop, start, level);
    } else if (statement instanceof Block block && start != null) {
      lower(start, level - 1);
      block(block, block.positionOf(start) + 1);
    } else if (statement instanceof Join join && start == join.entry()) {
      join(join, level - 1);
    } else if (start != null) {
      lower(start, level - 1);
    }
  }

  private void lower(Statement watched) {
    Statement statement = watched.unwrapped();
    if (!graph.isReachable() || splitsAt(statement)) {
      return;
    } else if (statement instanceof Block block) {
      block(block, 0);
    } else if (statement instanceof Join join) {
      join(join, -1);
    } else if (statement instanceof Loop loop) {
      loop(loop, null, -1);
    } else {
      hasStarted = true;
      checkpointAt(statement);
      step(statement);
    }
  }

  /**
   * Leaves the rest of a long procedure to another method. Earlier split points are kept, lest a
   * long loop be compiled from each of its statements.
   */
  private boolean splitsAt(Statement statement) {
    boolean splits =
        hasStarted
            && !(statement instanceof Jump)
            && (graph.size() > method.compilation.budget || statement.isSplitPoint());
    if (splits) {
      List<Typed> live = method.locals.getAll(statement.liveBefore());
      method.leave(new ExitPoint.Onward(statement.splitHere()), live);
    }
    return splits;
  }

  private void checkpointAt(Statement statement) {
    if (method.checkpoint == null) {
      LiveSet live = statement.liveBefore();
      method.checkpoint =
          new Checkpoint(
              new ExitPoint.Miss(statement, Statement.START, live, Map.of()),
              method.locals.getAll(live));
    }
  }

  private void step(Statement statement) {
    ExpressionLowering expressions = method.expressions;
    if (statement instanceof Assign assign) {
      store(assign, expressions.value(assign.value(), types.wanted(assign.target())));
    } else if (statement instanceof Effect effect) {
      expressions.value(effect.expression(), ValueType.NONE);
    } else if (statement instanceof NonTailCall call) {
      store(call, results.waitFor(call));
    } else if (statement instanceof Branch branch) {
      branch(branch);
    } else if (statement instanceof Jump jump) {
      jump(jump.label(), jump.liveBefore());
    } else if (statement instanceof TailCall call) {
      results.tailCall(call.invocation());
    } else {
      results.returnValue(expressions.value(((Return) statement).value(), method.result));
    }
  }

  private void store(Statement statement, Typed value) {
    LocalVariable target = statement.target();
    if (target == null || !graph.isReachable()) {
      return;
    }
    LiveSet live = statement.liveAfter();
    method.locals = method.locals.with(target.local, value, live);
    boolean hadEffect = method.checkpoint == null;
    if (hadEffect) {
      method.checkpoint =
          new Checkpoint(ExitPoint.Miss.after(statement), method.locals.getAll(live));
    }
    // A dead variable has no place in a checkpoint, so a miss could teach its profile nothing.
    Typed settled = hadEffect && !live.contains(target.local) ? value : types.settle(target, value);
    if (settled != value) {
      method.locals = method.locals.with(target.local, settled, live);
    }
  }

  private void block(Block block, int first) {
    for (int i = first; i < block.size() && graph.isReachable(); i++) {
      lower(block.statement(i));
    }
  }

  private void branch(Branch branch) {
    Junction end = new Junction(method, branch.liveAfter());
    arms(branch, end);
    end.enter();
  }

  private void arms(Branch branch, Junction end) {
    Junction yes = new Junction(method);
    Junction no = new Junction(method);
    method.expressions.tests.decide(branch.test(), yes, no);
    yes.enter();
    arm(branch.then(), end);
    no.enter();
    arm(branch.otherwise(), end);
  }

  /** All the arms of a {@code cond} meet in one block, where their values are merged only once. */
  private void arm(Statement arm, Junction end) {
    if (arm.unwrapped() instanceof Branch inner && graph.isReachable() && !splitsAt(inner)) {
      checkpointAt(inner);
      arms(inner, end);
    } else {
      lower(arm);
      end.add();
    }
  }

  private void join(Join join, int entryLevel) {
    Junction body = new Junction(method, join.body().unwrapped().liveBefore());
    Junction end = new Junction(method, join.liveAfter());
    joins.put(join.label(), body);
    lower(join.entry(), entryLevel);
    end.add();
    body.enter();
    lower(join.body());
    end.add();
    end.enter();
  }

  private void loop(Loop loop, @Nullable Statement start, int level) {
    BasicBlock before = graph.seal();
    List<LoopHead> own = new ArrayList<>();
    for (int label = loop.firstLabel(); loop.isMine(label); label++) {
      heads.put(label, new LoopLabel(method, types, loop, label, before));
      own.addAll(heads.get(label).versions);
    }
    Junction end = new Junction(method, loop.liveAfter());
    if (level != 0) {
      lower(start == null ? loop.entry() : start, level - 1);
    } else if (region.start().outcome != Statement.NEXT) {
      jump(region.start().outcome, region.start().liveSet);
    }
    end.add();
    // A body is lowered once something jumps to it, which may be a later body.
    for (int i = 0; i < own.size(); i++) {
      if (own.get(i).isDue()) {
        own.get(i).enter();
        lower(own.get(i).body());
        end.add();
        i = -1;
      }
    }
    if (heads.get(loop.firstLabel()).enterLastArm() instanceof Statement last) {
      lower(last);
      end.add();
    }
    end.enter();
  }

  private void jump(int label, LiveSet live) {
    if (heads.get(label) instanceof LoopLabel target) {
      target.jumpHere();
    } else if (joins.get(label) instanceof Junction join) {
      join.add();
    } else {
      leave(label, live);
    }
  }

  /** Leaves a region that is a loop. */
  private void leave(int outcome, LiveSet live) {
    List<Typed> values = method.locals.getAll(live);
    method.leave(
        new ExitPoint.Onward(new Resumption(region.statement(), outcome, live, null, true)),
        values);
  }
}
