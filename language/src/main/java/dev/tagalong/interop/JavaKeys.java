package dev.tagalong.interop;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Chooses the Java type of a key. A map tells the {@code Integer} 1 from the {@code Long} 1, but
 * Scheme sees both as 1, and the map's declared key type is not known at run time.
 */
final class JavaKeys {
  /** The methods of {@link Map} whose first argument is a key. */
  static final Set<String> METHODS =
      Set.of(
          "get",
          "getOrDefault",
          "containsKey",
          "put",
          "putIfAbsent",
          "remove",
          "replace",
          "compute",
          "computeIfAbsent",
          "computeIfPresent",
          "merge");

  private final HostBridge bridge;
  private final TruffleLanguage.Env env;
  private final InteropLibrary interop = InteropLibrary.getUncached();

  JavaKeys(HostBridge bridge) {
    this.bridge = bridge;
    this.env = bridge.env;
  }

  /** The form of the key that the map has, or else that which is like its first key. */
  Object keyIn(Object map, Object key) throws InteropException {
    Object usual = bridge.export(key);
    List<Object> others = new ArrayList<>();
    for (JavaType type : JavaType.values()) {
      Object boxed = type.box(key);
      if (boxed != null && !boxed.equals(usual)) {
        others.add(boxed);
      }
    }
    if (others.isEmpty()
        || !env.isHostObject(map)
        || !interop.hasHashEntries(map)
        || has(map, usual)) {
      return usual;
    }
    for (Object other : others) {
      if (has(map, guest(other))) {
        return guest(other);
      }
    }
    Object keys = interop.getHashKeysIterator(map);
    if (interop.hasIteratorNextElement(keys)) {
      Object first = interop.getIteratorNextElement(keys);
      Class<?> type = (env.isHostObject(first) ? env.asHostObject(first) : first).getClass();
      for (Object other : others) {
        if (other.getClass() == type) {
          return guest(other);
        }
      }
    }
    return usual;
  }

  private Object guest(Object boxed) {
    return boxed instanceof BigInteger ? env.asGuestValue(boxed) : boxed;
  }

  /** A sorted map throws when it is asked for a key of another type than its own. */
  boolean has(Object map, Object key) {
    try {
      return interop.isHashEntryReadable(map, key);
    } catch (AbstractTruffleException failure) {
      if (env.isHostException(failure)
          && env.asHostException(failure) instanceof ClassCastException) {
        return false;
      }
      throw failure;
    }
  }
}
