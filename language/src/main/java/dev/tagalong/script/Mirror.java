package dev.tagalong.script;

import java.util.HashMap;
import java.util.Map;
import javax.script.Bindings;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a session's top level in step with bindings that the host made. Only what one side has
 * changed is copied to the other, since a conversion loses the Java type or the Scheme type.
 */
final class Mirror {
  /** A name's values when the two sides last agreed. */
  private record Agreed(@Nullable Object inJava, Snapshot inScheme) {}

  private final Session session;
  private final Map<String, Agreed> agreed = new HashMap<>();

  Mirror(Session session) {
    this.session = session;
  }

  void copyIn(Bindings bindings) {
    for (var names = agreed.keySet().iterator(); names.hasNext(); ) {
      String name = names.next();
      if (!bindings.containsKey(name)) {
        new SessionBindings(session).remove(name);
        names.remove();
      }
    }
    bindings.forEach(
        (name, value) -> {
          Agreed last = agreed.get(name);
          if ((last == null || last.inJava != value) && !name.equals(Sessions.MARK)) {
            copyIn(name, value);
          }
        });
  }

  /** A list or a procedure of an engine that has been closed leaves its name unbound. */
  private void copyIn(String name, @Nullable Object value) {
    try {
      agreed.put(name, new Agreed(value, session.define(name, value)));
    } catch (PolyglotException e) {
      if (!e.isHostException() || !(e.asHostException() instanceof IllegalStateException)) {
        throw e;
      }
    }
  }

  void copyOut(Bindings bindings) {
    Value topLevel = session.topLevel();
    for (String name : topLevel.getMemberKeys()) {
      Value value = topLevel.getMember(name);
      Agreed last = agreed.get(name);
      if (last == null || !last.inScheme.isStill(value)) {
        Object converted = Session.toJava(value);
        agreed.put(name, new Agreed(converted, Snapshot.of(value)));
        try {
          bindings.put(name, converted);
        } catch (UnsupportedOperationException readOnly) {
          // The next run finds that the two sides differ, and starts from the host's.
        }
      }
    }
  }
}
