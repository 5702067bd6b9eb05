package dev.tagalong.bytecode.lower;

import dev.tagalong.bytecode.graph.BasicBlock;
import dev.tagalong.bytecode.graph.GraphBuilder;
import dev.tagalong.bytecode.graph.Op;
import dev.tagalong.bytecode.support.ValueType;
import dev.tagalong.nodes.flow.LiveSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A point that several ways lead forwards to. It gives each value the narrowest type that suits
 * them all, which it can since it converts on each way only once it has seen the last.
 */
final class Junction {
  private final Lowering method;
  private final GraphBuilder graph;
  private final List<Way> ways = new ArrayList<>();

  /** The locals that are needed from here on; null if all that the ways have are. */
  private final @Nullable LiveSet live;

  private record Way(
      BasicBlock block,
      Environment locals,
      @Nullable Checkpoint checkpoint,
      @Nullable Typed value) {}

  /** One value as each way has it, and the operations that it has there once converted. */
  private record Column(List<Typed> values, @Nullable ValueType type, List<List<Op>> parts) {}

  /** A point within an expression, where no way changes a local. */
  Junction(Lowering method) {
    this(method, null);
  }

  /** A point between statements. Two dead variables may share a local, and must not be merged. */
  Junction(Lowering method, @Nullable LiveSet live) {
    this.method = method;
    this.graph = method.graph;
    this.live = live;
  }

  /** Goes here from the current point. */
  void add() {
    add(null);
  }

  void add(@Nullable Typed value) {
    if (graph.isReachable()) {
      ways.add(new Way(graph.suspend(), method.locals, method.checkpoint, value));
    }
  }

  /** Goes here from a block that has just forked off. */
  void addBlock(BasicBlock block) {
    ways.add(new Way(block, method.locals, method.checkpoint, null));
  }

  /** Goes on from here, if any way leads here, and gives the value that they bring. */
  Typed enter() {
    Typed none = method.convert.immediate(method.layout.unspecifiedWord);
    if (ways.size() > 1) {
      return merge(none);
    } else if (ways.isEmpty()) {
      return none;
    }
    resume(ways.getFirst());
    return Objects.requireNonNullElse(ways.getFirst().value, none);
  }

  private void resume(Way way) {
    graph.enter(way.block);
    method.locals = way.locals;
    method.checkpoint = way.checkpoint;
  }

  private Typed merge(Typed none) {
    int[] shared = sharedLocals();
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i <= shared.length; i++) {
      List<Typed> values = new ArrayList<>();
      for (Way way : ways) {
        values.add(
            i < shared.length
                ? way.locals.get(shared[i])
                : Objects.requireNonNullElse(way.value, none));
      }
      columns.add(new Column(values, areSame(values) ? null : typeOf(values), new ArrayList<>()));
    }
    List<BasicBlock> sources = convertEach(columns);
    if (sources.isEmpty()) {
      return none;
    }
    BasicBlock target = graph.merge(sources);
    List<List<Op>> arguments = new ArrayList<>();
    for (int i = 0; i < sources.size(); i++) {
      arguments.add(new ArrayList<>());
    }
    List<Typed> merged = new ArrayList<>();
    for (Column column : columns) {
      merged.add(
          column.type == null
              ? column.values.getFirst()
              : blend(column, column.type, target, arguments));
    }
    for (int i = 0; i < sources.size(); i++) {
      graph.enter(sources.get(i));
      graph.goTo(target, arguments.get(i));
    }
    graph.enter(target);
    for (Way way : ways) {
      method.checkpoint = way.checkpoint == method.checkpoint ? method.checkpoint : null;
    }
    Typed value = merged.removeLast();
    method.locals = Environment.of(shared, merged);
    return value;
  }

  private int[] sharedLocals() {
    int[] shared = ways.getFirst().locals.locals.clone();
    int count = 0;
    for (int local : shared) {
      boolean isInAll = live == null || live.contains(local);
      for (Way way : ways) {
        isInAll &= way.locals.has(local);
      }
      if (isInAll) {
        shared[count++] = local;
      }
    }
    return Arrays.copyOf(shared, count);
  }

  private List<BasicBlock> convertEach(List<Column> columns) {
    List<BasicBlock> sources = new ArrayList<>();
    for (int i = 0; i < ways.size(); i++) {
      resume(ways.get(i));
      List<List<Op>> converted = new ArrayList<>();
      for (Column column : columns) {
        converted.add(parts(column.values.get(i), column.type));
      }
      if (graph.isReachable()) {
        sources.add(graph.suspend());
        for (int k = 0; k < columns.size(); k++) {
          columns.get(k).parts.add(converted.get(k));
        }
      }
    }
    return sources;
  }

  /**
   * Here {@code SMALL} stands for any fixnums that fit an {@code int}, since their bounds are kept.
   */
  private List<Op> parts(Typed value, @Nullable ValueType type) {
    if (type == ValueType.SMALL) {
      return List.of(method.fixnums.asInt((Typed.Fixnum) value));
    }
    return type == null ? List.of() : method.convert.parts(value, type);
  }

  /** The first value with bounds that hold for all; null unless all are fixnums. */
  private static Typed.@Nullable Fixnum hull(List<Typed> values) {
    long min = Long.MAX_VALUE;
    long max = Long.MIN_VALUE;
    for (Typed value : values) {
      if (!(value instanceof Typed.Fixnum fixnum)) {
        return null;
      }
      min = Math.min(min, fixnum.min());
      max = Math.max(max, fixnum.max());
    }
    return new Typed.Fixnum(((Typed.Fixnum) values.getFirst()).op(), min, max);
  }

  /** Makes a parameter for each part of a value that differs between the ways. */
  private Typed blend(Column column, ValueType type, BasicBlock target, List<List<Op>> arguments) {
    List<Op> parts = new ArrayList<>();
    for (int part = 0; part < type.parts.size(); part++) {
      List<Op> versions = new ArrayList<>();
      for (List<Op> onOneWay : column.parts) {
        versions.add(onOneWay.get(part));
      }
      boolean differs = !areSame(versions);
      parts.add(differs ? graph.parameter(target, type.parts.get(part)) : versions.getFirst());
      for (int i = 0; differs && i < versions.size(); i++) {
        arguments.get(i).add(versions.get(i));
      }
    }
    return hull(column.values) instanceof Typed.Fixnum bounds
        ? new Typed.Fixnum(parts.getFirst(), bounds.min(), bounds.max())
        : method.convert.assemble(type, parts);
  }

  private static boolean areSame(List<?> items) {
    for (Object item : items) {
      if (item != items.getFirst()) {
        return false;
      }
    }
    return true;
  }

  private ValueType typeOf(List<Typed> values) {
    int kinds = 0;
    boolean areRaw = true;
    boolean hasBox = false;
    for (Typed value : values) {
      kinds |= method.convert.kindsOf(value);
      areRaw &= value instanceof Typed.Real || value instanceof Typed.Fixnum;
      hasBox |= value instanceof Typed.Box;
    }
    if (hasBox && values.stream().allMatch(value -> value instanceof Typed.Box)) {
      return ValueType.BOX;
    } else if (hull(values) instanceof Typed.Fixnum bounds) {
      return bounds.fitsInt() ? ValueType.SMALL : ValueType.INTEGER;
    }
    ValueType type = ValueType.of(kinds, areRaw, method.layout);
    // These would need a guard, or would put a boolean in a box.
    boolean isSure = type != ValueType.WORD && (type != ValueType.BOX || hasBox);
    return isSure ? type : ValueType.ANY;
  }
}
