package dev.tagalong.script;

import static dev.tagalong.script.SchemeScriptEngineFactory.ID;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import javax.script.Bindings;
import javax.script.ScriptContext;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/**
 * The polyglot context behind one set of engine-scope bindings. It is opened on first use, and
 * Truffle closes it once neither the session nor any value from it can be reached.
 */
final class Session {
  private final Contexts contexts;
  private final boolean sharesEngine;
  private final Streams streams;
  private final Mirror mirror = new Mirror(this);
  private @Nullable Context polyglot;

  /** The global-scope variables that the current run has been given. */
  private final Map<String, Snapshot> lent = new HashMap<>();

  /** That of the innermost run. */
  private @Nullable ScriptContext running;

  /** Null until the session is closed; then the variables that do not depend on its context. */
  @Nullable Map<String, @Nullable Object> remains;

  Session(Contexts contexts, boolean sharesEngine, ScriptContext initial) {
    this.contexts = contexts;
    this.sharesEngine = sharesEngine;
    this.streams = new Streams(initial);
  }

  Context polyglot() {
    if (remains != null) {
      throw new IllegalStateException("the script engine is closed");
    } else if (polyglot == null) {
      polyglot = sharesEngine ? contexts.openShared(streams) : contexts.open(streams);
    }
    return polyglot;
  }

  boolean isOpenIn(Contexts owner) {
    return contexts == owner && remains == null;
  }

  Value topLevel() {
    return polyglot().getBindings(ID);
  }

  /** Makes a Java value that of a top-level variable. */
  Snapshot define(String name, @Nullable Object value) {
    topLevel().putMember(name, toScheme(value));
    return Snapshot.of(topLevel().getMember(name));
  }

  @Nullable Object toScheme(@Nullable Object value) {
    return contexts.callsLambdas && value != null && !polyglot().asValue(value).canExecute()
        ? JavaLambda.wrap(value)
        : value;
  }

  /** A large integer stays one, though a double might hold it exactly. */
  static @Nullable Object toJava(Value value) {
    Value type = value.isNumber() && !value.fitsInLong() ? value.getMetaObject() : null;
    if (type != null && type.getMetaSimpleName().equals("integer")) {
      return value.asBigInteger();
    }
    return value.isProxyObject() && value.asProxyObject() instanceof JavaLambda wrapped
        ? wrapped.lambda()
        : value.as(Object.class);
  }

  /** Does the work with the script context's streams, and its bindings at the top level. */
  <T> @Nullable T run(ScriptContext scriptContext, Function<Context, @Nullable T> work) {
    ScriptContext outer = running;
    if (outer != null) {
      leave(outer);
    }
    try {
      enter(scriptContext);
      return work.apply(polyglot());
    } finally {
      leave(scriptContext);
      if (outer != null) {
        enter(outer);
      }
    }
  }

  private void enter(ScriptContext scriptContext) {
    running = scriptContext;
    streams.follow(scriptContext);
    if (mirroredIn(scriptContext) instanceof Bindings bindings) {
      mirror.copyIn(bindings);
    }
    for (int scope : scriptContext.getScopes()) {
      if (scope != ScriptContext.ENGINE_SCOPE
          && scriptContext.getBindings(scope) instanceof Bindings outer) {
        lend(outer);
      }
    }
  }

  private void leave(ScriptContext scriptContext) {
    running = null;
    lent.forEach(this::takeBack);
    lent.clear();
    if (mirroredIn(scriptContext) instanceof Bindings bindings) {
      mirror.copyOut(bindings);
    }
  }

  /** The engine scope, unless it is a view of this session. */
  private @Nullable Bindings mirroredIn(ScriptContext scriptContext) {
    Bindings bindings = scriptContext.getBindings(ScriptContext.ENGINE_SCOPE);
    return bindings instanceof SessionBindings view && view.session == this ? null : bindings;
  }

  /** Defines, for one run, the names of an outer scope that no inner one hides. */
  private void lend(Bindings outerScope) {
    Bindings own = new SessionBindings(this);
    outerScope.forEach(
        (name, value) -> {
          if (!own.containsKey(name)) {
            lent.put(name, define(name, value));
          }
        });
  }

  /** A name that the script assigned stays, in the engine scope. */
  private void takeBack(String name, Snapshot lent) {
    if (lent.isStill(topLevel().getMember(name))) {
      topLevel().removeMember(name);
    }
  }

  private static boolean outlivesContext(Value value) {
    return value.isHostObject()
        || value.isProxyObject()
        || value.isNull()
        || value.isString()
        || value.isBoolean()
        || value.fitsInDouble()
        || value.fitsInBigInteger();
  }

  void close() {
    if (remains != null) {
      return;
    }
    Map<String, @Nullable Object> kept = new LinkedHashMap<>();
    remains = kept;
    if (polyglot == null) {
      return;
    }
    try (Context closing = polyglot) {
      Value variables = closing.getBindings(ID);
      for (String name : variables.getMemberKeys()) {
        Value value = variables.getMember(name);
        if (outlivesContext(value)) {
          kept.put(name, toJava(value));
        }
      }
    } catch (IllegalStateException failure) {
      // Closing again does nothing if the host has closed its polyglot engine, and else fails
      // alike.
      polyglot.close();
    } catch (PolyglotException failure) {
      // The run that exceeded a limit has said so already, and other sessions wait to be closed.
      if (!failure.isCancelled()) {
        throw failure;
      }
    }
  }
}
