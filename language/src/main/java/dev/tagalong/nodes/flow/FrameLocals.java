package dev.tagalong.nodes.flow;

import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.nodes.Node;
import dev.tagalong.context.Locals;
import dev.tagalong.context.Machine;
import dev.tagalong.nodes.Slots;
import dev.tagalong.nodes.flow.Inspectable.Visible;
import dev.tagalong.runtime.Cell;
import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.Special;
import dev.tagalong.runtime.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Decodes the words of a suspended frame. */
final class FrameLocals implements Locals {
  private final Inspectable place;
  private final Values values;
  private final Map<String, Visible> variables = new LinkedHashMap<>();
  private final @Nullable MaterializedFrame frame;

  FrameLocals(Inspectable place, List<Visible> scope, @Nullable MaterializedFrame frame) {
    this.place = place;
    this.values = place.setting().values();
    this.frame = frame;
    for (Visible variable : scope) {
      variables.put(variable.name(), variable);
    }
  }

  @Override
  public Node place() {
    return place;
  }

  @Override
  public List<String> names() {
    return variables.keySet().stream().filter(name -> get(name) != null).toList();
  }

  @Override
  public @Nullable Object get(String name) {
    Object held = held(name);
    Object value = held instanceof Cell cell ? values.box(cell.word(), cell.ref()) : held;
    return value == Special.UNDEFINED ? null : value;
  }

  /** The variable's value, or its cell. */
  private @Nullable Object held(String name) {
    Visible variable = variables.get(name);
    // A frame that an unwinding has left is already cleared.
    if (variable == null || frame == null || Slots.peek(frame) == Machine.UNWINDING) {
      return null;
    } else if (variable.constant() != null) {
      return variable.constant();
    }
    long word = Slots.word(frame, variable.local());
    Object ref = Slots.ref(frame, variable.local());
    if (variable.captured() != Inspectable.NOT_CAPTURED) {
      return ref instanceof Closure closure ? values.get(closure, variable.captured()) : null;
    }
    return values.box(word, ref);
  }

  /** What a closure captured is fixed, and code may rely on which procedure a variable holds. */
  @Override
  public boolean canSet(String name) {
    Object held = held(name);
    return held instanceof Cell
        || (held != null
            && !(held instanceof Closure)
            && variables.get(name).captured() == Inspectable.NOT_CAPTURED);
  }

  @Override
  public void set(String name, Object value) {
    if (held(name) instanceof Cell cell) {
      cell.set(values.word(value), values.ref(value));
    } else {
      int local = variables.get(name).local();
      Slots.set(Objects.requireNonNull(frame), local, values.word(value), values.ref(value));
    }
  }
}
