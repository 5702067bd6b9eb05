package dev.tagalong.script;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.script.Bindings;
import org.jspecify.annotations.Nullable;

/** A live view of the variables that a session's top level defines, or of what remains of them. */
final class SessionBindings extends AbstractMap<String, @Nullable Object> implements Bindings {
  final Session session;

  SessionBindings(Session session) {
    this.session = session;
  }

  private static String checked(Object key) {
    String name = (String) Objects.requireNonNull(key, "the name is null");
    if (name.isEmpty()) {
      throw new IllegalArgumentException("the name is empty");
    }
    return name;
  }

  private List<String> names() {
    return List.copyOf(
        session.remains != null ? session.remains.keySet() : session.topLevel().getMemberKeys());
  }

  /** The top level can also read imported and standard names, which are not entries. */
  @Override
  public boolean containsKey(Object key) {
    String name = checked(key);
    return (session.remains != null || session.topLevel().hasMember(name))
        && names().contains(name);
  }

  @Override
  public @Nullable Object get(Object key) {
    return containsKey(key) ? valueOf(checked(key)) : null;
  }

  private @Nullable Object valueOf(String name) {
    return session.remains != null
        ? session.remains.get(name)
        : Session.toJava(session.topLevel().getMember(name));
  }

  @Override
  public @Nullable Object put(String name, @Nullable Object value) {
    Object old = get(name);
    if (session.remains != null) {
      session.remains.put(name, value);
    } else {
      session.topLevel().putMember(name, session.toScheme(value));
    }
    return old;
  }

  @Override
  public @Nullable Object remove(Object key) {
    if (!containsKey(key)) {
      return null;
    }
    Object old = valueOf(checked(key));
    if (session.remains != null) {
      session.remains.remove(checked(key));
    } else {
      session.topLevel().removeMember(checked(key));
    }
    return old;
  }

  @Override
  public Set<Entry<String, @Nullable Object>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return names().size();
      }

      @Override
      public Iterator<Entry<String, @Nullable Object>> iterator() {
        return new Entries(names().iterator());
      }
    };
  }

  private final class Entries implements Iterator<Entry<String, @Nullable Object>> {
    private final Iterator<String> names;
    private @Nullable String last;

    Entries(Iterator<String> names) {
      this.names = names;
    }

    @Override
    public boolean hasNext() {
      return names.hasNext();
    }

    @Override
    @SuppressWarnings("serial")
    public Entry<String, @Nullable Object> next() {
      last = names.next();
      return new SimpleEntry<>(last, valueOf(last)) {
        @Override
        public @Nullable Object setValue(@Nullable Object value) {
          put(getKey(), value);
          return super.setValue(value);
        }
      };
    }

    @Override
    public void remove() {
      if (last == null) {
        throw new IllegalStateException("there is no entry to remove");
      }
      SessionBindings.this.remove(last);
      last = null;
    }
  }
}
