package dev.tagalong.script;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javax.script.Bindings;
import org.jspecify.annotations.Nullable;

/**
 * The sessions of one engine, by the marks in their bindings, which are held weakly. The sessions
 * are not stored in the host's bindings, which may be read-only, copied, or given to another
 * engine.
 */
final class Sessions {
  /** The key of a mark in writable bindings. A host that removes it gets a new session. */
  static final String MARK = "dev.tagalong.session";

  /** Not a record, whose hash code and text would be those of the bindings that hold it. */
  private static final class Mark {
    final Bindings bindings;

    Mark(Bindings bindings) {
      this.bindings = bindings;
    }
  }

  private static final class Key extends WeakReference<Object> {
    private final int hash;

    Key(Object identity, ReferenceQueue<Object> queue) {
      super(identity, queue);
      hash = System.identityHashCode(identity);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other == this || (other instanceof Key key && get() != null && key.refersTo(get()));
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  private final Map<Key, Session> sessions = new HashMap<>();
  private final ReferenceQueue<Object> dropped = new ReferenceQueue<>();

  synchronized Session of(Bindings bindings, Supplier<Session> opener) {
    for (Reference<?> key = dropped.poll(); key != null; key = dropped.poll()) {
      sessions.remove(key);
    }
    return sessions.computeIfAbsent(new Key(identityOf(bindings), dropped), _ -> opener.get());
  }

  /** Their mark, or the bindings themselves if they can have none. */
  private static Object identityOf(Bindings bindings) {
    // In another engine's view the mark would be a variable.
    if (bindings instanceof SessionBindings) {
      return bindings;
    }
    Object found = bindings.get(MARK);
    if (found instanceof Mark mark && mark.bindings == bindings) {
      return mark;
    }
    Mark fresh = new Mark(bindings);
    try {
      bindings.put(MARK, fresh);
    } catch (UnsupportedOperationException readOnly) {
      return bindings;
    }
    // If the marked bindings see that write, these are no copy but a wrapper of the same map.
    if (found instanceof Mark mark && mark.bindings.get(MARK) == fresh) {
      bindings.put(MARK, mark);
      return mark;
    }
    return fresh;
  }

  synchronized List<Session> all() {
    return List.copyOf(sessions.values());
  }
}
