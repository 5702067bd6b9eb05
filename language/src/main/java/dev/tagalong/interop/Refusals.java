package dev.tagalong.interop;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.InteropLibrary;
import dev.tagalong.runtime.ErrorObject;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells a host how to open up the data that it gave to a script but does not let it use. */
final class Refusals {
  private static final String ADVICE =
      "scripts may not use Java's lists, maps, arrays, records and lambdas unless the engine is"
          + " SchemeScriptEngineFactory.withHostData().getScriptEngine(), or the context has"
          + " allowHostAccess(SchemeScriptEngineFactory.hostDataAccess()), or in a sandbox"
          + " sandboxedHostDataAccess()";

  private Refusals() {}

  static @Nullable String adviceOn(HostBridge bridge, ErrorObject error) {
    Matcher missing = Pattern.compile("no accessible member (.+) in$").matcher(error.message());
    if (missing.find() && error.irritants().size() == 1) {
      Object receiver = error.irritants().getFirst();
      // A member that can be read was refused for another reason, such as being final.
      return InteropLibrary.getUncached()
                  .isMemberReadable(bridge.export(receiver), missing.group(1))
              || (error.message().startsWith("host-set!")
                  && bridge.data.isComponent(receiver, missing.group(1)))
          ? null
          : whyHidden(bridge, receiver, missing.group(1));
    }
    boolean isWrongType =
        error.message().endsWith(", but got") || error.message().endsWith("non-procedure:");
    return isWrongType && error.irritants().stream().anyMatch(value -> isClosed(bridge, value))
        ? ADVICE
        : null;
  }

  static @Nullable String whyHidden(HostBridge bridge, Object receiver, String member) {
    if (!bridge.env.isHostObject(receiver)) {
      return null;
    }
    Object object = bridge.env.asHostObject(receiver);
    Class<?> type = object instanceof Class<?> named ? named : object.getClass();
    if (bridge.data.isComponent(receiver, member)) {
      return Modifier.isPublic(type.getModifiers())
          ? ADVICE
          : "a script can read a record only if its class is public, and the context has"
              + " allowHostAccess(SchemeScriptEngineFactory.hostDataAccess())";
    }
    return Stream.<Member>concat(Arrays.stream(type.getMethods()), Arrays.stream(type.getFields()))
            .anyMatch(found -> found.getName().equals(member))
        ? "a script can use a member only if its class is public, and it is marked"
            + " @HostAccess.Export or the context has allowHostAccess(HostAccess.ALL)"
        : null;
  }

  private static boolean isClosed(HostBridge bridge, Object value) {
    TruffleLanguage.Env env = bridge.env;
    if (!env.isHostObject(value)) {
      return false;
    }
    InteropLibrary interop = InteropLibrary.getUncached();
    Object object = env.asHostObject(value);
    boolean isData =
        object.getClass().isArray()
            || object instanceof Iterable
            || object instanceof Iterator
            || object instanceof Map
            || isFunction(object.getClass());
    return isData
        && !interop.hasArrayElements(value)
        && !interop.hasIterator(value)
        && !interop.isIterator(value)
        && !interop.hasHashEntries(value)
        && !bridge.isCallable(value);
  }

  private static boolean isFunction(Class<?> type) {
    return type.isSynthetic()
        || Arrays.stream(type.getInterfaces())
            .anyMatch(parent -> parent.getPackageName().equals("java.util.function"));
  }
}
