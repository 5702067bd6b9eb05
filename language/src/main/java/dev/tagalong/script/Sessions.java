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
 * The sessions of one engine, by the identity of their bindings, which are held weakly. They are
 * not stored in the host's bindings, which may be read-only, copied, or given to another engine.
 */
final class Sessions {
  /** The key of a mark in writable bindings. A host that removes it gets a new session. */
  static final String MARK = "dev.tagalong.session";

  private record Entry(Session session, boolean isMarked) {}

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

  private final Map<Key, Entry> sessions = new HashMap<>();
  private final ReferenceQueue<Bindings> dropped = new ReferenceQueue<>();

  synchronized Session of(Bindings bindings, Supplier<Session> opener) {
    for (Reference<?> key = dropped.poll(); key != null; key = dropped.poll()) {
      sessions.remove(key);
    }
    Key key = new Key(bindings, dropped);
    Entry entry = sessions.get(key);
    if (entry == null || (entry.isMarked && !bindings.containsKey(MARK))) {
      entry = new Entry(opener.get(), mark(bindings));
      sessions.put(key, entry);
    }
    return entry.session;
  }

  private static boolean mark(Bindings bindings) {
    // In another engine's view the mark would be a variable.
    if (bindings instanceof SessionBindings) {
      return false;
    }
    try {
      bindings.put(MARK, true);
      return true;
    } catch (UnsupportedOperationException readOnly) {
      return false;
    }
  }

  synchronized List<Session> all() {
    return sessions.values().stream().map(Entry::session).toList();
  }
}
