package dev.tagalong.compiler;

import dev.tagalong.ir.Variable;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.SchemeNode;
import dev.tagalong.nodes.Setting;
import dev.tagalong.nodes.call.ProcedureRoot;
import dev.tagalong.nodes.value.CapturedRead;
import dev.tagalong.nodes.value.ConstantNode;
import dev.tagalong.nodes.value.LocalRead;
import dev.tagalong.nodes.value.LocalVariable;
import dev.tagalong.nodes.value.RawFloats;
import dev.tagalong.nodes.value.RawLocalRead;
import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.Site;
import dev.tagalong.runtime.Unboxing;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The variables in scope while one clause is translated, and the locals they occupy. */
final class FrameLayout {
  final DebugScopes scopes;

  private final LambdaCode code;
  private final Setting setting;
  private final Map<Variable, Location> locations;

  /** Locals are given out like a stack, so that scopes that are over share them. */
  int nextLocal = ProcedureRoot.SELF + 1;

  int localCount = nextLocal;

  FrameLayout(LambdaCode code) {
    this.code = code;
    this.setting = code.compiler.setting;
    this.locations = new HashMap<>(code.free);
    this.scopes = new DebugScopes(code, this);
  }

  Location.Local allocate(boolean mayBeRaw) {
    return allocate("", mayBeRaw);
  }

  private Location.Local allocate(String name, boolean mayBeRaw) {
    scopes.release(nextLocal);
    localCount = Math.max(localCount, nextLocal + 1);
    boolean isRaw = mayBeRaw && setting.values().layout.unboxing != Unboxing.EXPRESSIONS;
    return new Location.Local(new LocalVariable(name, nextLocal++, isRaw ? new RawFloats() : null));
  }

  Location.Local declare(Variable variable) {
    Location.Local place = allocate(variable.name, code.facts.mayBeRaw(variable));
    if (variable.isAssigned()) {
      place.variable().markVarying();
    }
    locations.put(variable, place);
    return place;
  }

  void declareClosed(Variable variable, Closure closure) {
    locations.put(variable, new Location.Closed(closure));
  }

  Location find(Variable variable) {
    return Objects.requireNonNull(locations.get(variable));
  }

  /** Reads what is at a location, which for some variables is their cell. */
  Expr read(Location location) {
    if (location instanceof Location.Local place) {
      return placed(
          place.variable().raw instanceof RawFloats raw
              ? new RawLocalRead(place.local(), raw)
              : new LocalRead(place.local()),
          null);
    } else if (location instanceof Location.Captured captured) {
      return placed(
          new CapturedRead(
              ProcedureRoot.SELF,
              captured.index(),
              Closure.shape(code.captured.size(), setting.values().layout.capturesBoxes),
              captured.floats()),
          null);
    }
    return constant(((Location.Closed) location).closure());
  }

  Expr constant(Object value) {
    return placed(new ConstantNode(setting.values(), value), null);
  }

  <T extends SchemeNode> T placed(T node, @Nullable Site site) {
    node.place(setting, site);
    return node;
  }
}
