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
 * The sessions of one engine, by the identity of their bindings, which are held weakly. Nothing is
 * stored in the host's bindings, which may be read-only, copied, or given to another engine.
 */
final class Sessions {
  private static final class Key extends WeakReference<Bindings> {
    private final int hash;

    Key(Bindings bindings, @Nullable ReferenceQueue<Bindings> queue) {
      super(bindings, queue);
      hash = System.identityHashCode(bindings);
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
  private final ReferenceQueue<Bindings> dropped = new ReferenceQueue<>();

  synchronized Session of(Bindings bindings, Supplier<Session> opener) {
    for (Reference<?> key = dropped.poll(); key != null; key = dropped.poll()) {
      sessions.remove(key);
    }
    return sessions.computeIfAbsent(new Key(bindings, dropped), _ -> opener.get());
  }

  synchronized List<Session> all() {
    return List.copyOf(sessions.values());
  }
}
