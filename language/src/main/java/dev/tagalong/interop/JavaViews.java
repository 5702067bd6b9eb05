package dev.tagalong.interop;

import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;

/**
 * Scheme values as Java's lists, maps and functions. They stand in for Truffle's own views, which
 * an access must turn off if the sandbox policy {@code CONSTRAINED} is to accept it.
 */
public final class JavaViews {
  /** Goes back into Scheme as the value that it shows. */
  interface View {
    Value value();
  }

  private JavaViews() {}

  /** Adds the conversions to an access. */
  public static HostAccess.Builder addTo(HostAccess.Builder access) {
    for (Class<?> type : List.of(Object.class, List.class, Collection.class, Iterable.class)) {
      convert(access, type, Value::hasArrayElements, ListView::new);
    }
    for (Class<?> type : List.of(Object.class, Map.class)) {
      convert(access, type, JavaViews::isMap, MapView::new);
    }
    for (Class<?> type : DataAccess.INTERFACES) {
      // Truffle still makes this one.
      if (type != Function.class) {
        convert(access, type, Value::canExecute, procedure -> implement(type, procedure));
      }
    }
    return access;
  }

  private static <T> void convert(
      HostAccess.Builder access,
      Class<T> type,
      Predicate<Value> accepts,
      Function<Value, Object> view) {
    access.targetTypeMapping(
        Value.class,
        type,
        value -> !value.isHostObject() && !value.isProxyObject() && accepts.test(value),
        value -> type.cast(view.apply(value)),
        HostAccess.TargetMappingPrecedence.LOW);
  }

  private static boolean isMap(Value value) {
    return value.hasHashEntries()
        || (value.hasMembers() && !value.hasArrayElements() && !value.isNumber());
  }

  private static Object implement(Class<?> type, Value procedure) {
    return Interfaces.implement(
        type,
        (_, method, arguments) -> {
          Value result = procedure.execute(arguments == null ? new Object[0] : arguments);
          return method.getReturnType() == void.class ? null : result.as(method.getReturnType());
        });
  }

  private static @Nullable Object toJava(@Nullable Value value) {
    return value == null ? null : value.as(Object.class);
  }

  private static final class ListView extends AbstractList<@Nullable Object> implements View {
    private final Value value;

    ListView(Value value) {
      this.value = value;
    }

    @Override
    public Value value() {
      return value;
    }

    @Override
    public int size() {
      return Math.toIntExact(value.getArraySize());
    }

    @Override
    public @Nullable Object get(int index) {
      return toJava(value.getArrayElement(index));
    }

    @Override
    public @Nullable Object set(int index, @Nullable Object element) {
      Object old = get(index);
      value.setArrayElement(index, element);
      return old;
    }
  }

  /** The entries of a hash table, or else the members of a record or the like. */
  private static final class MapView extends AbstractMap<@Nullable Object, @Nullable Object>
      implements View {
    private final Value value;
    private final boolean isTable;

    MapView(Value value) {
      this.value = value;
      this.isTable = value.hasHashEntries();
    }

    @Override
    public Value value() {
      return value;
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
      return isTable
          ? value.hasHashEntry(key)
          : key instanceof String name && value.hasMember(name);
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
      if (isTable) {
        return toJava(value.getHashValue(key));
      }
      return key instanceof String name ? toJava(value.getMember(name)) : null;
    }

    @Override
    public @Nullable Object put(@Nullable Object key, @Nullable Object element) {
      Object old = get(key);
      if (isTable) {
        value.putHashEntry(key, element);
      } else {
        value.putMember((String) key, element);
      }
      return old;
    }

    @Override
    public @Nullable Object remove(@Nullable Object key) {
      Object old = get(key);
      value.removeHashEntry(key);
      return old;
    }

    @Override
    public Set<Entry<@Nullable Object, @Nullable Object>> entrySet() {
      return new AbstractSet<>() {
        @Override
        public int size() {
          return isTable ? Math.toIntExact(value.getHashSize()) : value.getMemberKeys().size();
        }

        @Override
        public Iterator<Entry<@Nullable Object, @Nullable Object>> iterator() {
          return entries().iterator();
        }
      };
    }

    private Stream<Entry<@Nullable Object, @Nullable Object>> entries() {
      if (!isTable) {
        return value.getMemberKeys().stream()
            .map(name -> new SimpleImmutableEntry<>(name, get(name)));
      }
      return Stream.iterate(
              value.getHashEntriesIterator(), Value::hasIteratorNextElement, same -> same)
          .map(entries -> new ListView(entries.getIteratorNextElement()))
          .map(entry -> new SimpleImmutableEntry<>(entry.get(0), entry.get(1)));
    }
  }
}
