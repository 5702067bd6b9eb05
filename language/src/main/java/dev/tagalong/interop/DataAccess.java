package dev.tagalong.interop;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.InteropLibrary;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.graalvm.polyglot.HostAccess;

/**
 * The access that opens collections, arrays, records and lambdas to scripts, but no other Java
 * method.
 *
 * <p>Truffle cannot be told to open records, nor lambdas under the sandbox policy {@code
 * CONSTRAINED}, so {@link JavaData} does. A language cannot ask which access it has, so each grant
 * has a mark: one harmless method of {@link RecordComponent} that the access allows.
 */
public final class DataAccess {
  /** The interfaces of {@code java.util.function}, which no API can list. */
  private static final String FUNCTIONS =
      """
      BiConsumer BiFunction BiPredicate BooleanSupplier Consumer DoubleBinaryOperator
      DoubleConsumer DoubleFunction DoublePredicate DoubleSupplier DoubleToIntFunction
      DoubleToLongFunction DoubleUnaryOperator Function IntBinaryOperator IntConsumer IntFunction
      IntPredicate IntSupplier IntToDoubleFunction IntToLongFunction IntUnaryOperator
      LongBinaryOperator LongConsumer LongFunction LongPredicate LongSupplier LongToDoubleFunction
      LongToIntFunction LongUnaryOperator ObjDoubleConsumer ObjIntConsumer ObjLongConsumer
      Predicate Supplier ToDoubleBiFunction ToDoubleFunction ToIntBiFunction ToIntFunction
      ToLongBiFunction ToLongFunction\
      """;

  static final List<Class<?>> INTERFACES =
      Stream.concat(
              Arrays.stream(FUNCTIONS.split("\\s+")).map(name -> "java.util.function." + name),
              Stream.of(
                  "java.lang.Runnable", "java.util.Comparator", "java.util.concurrent.Callable"))
          .<Class<?>>map(name -> Class.forName(Object.class.getModule(), name))
          .toList();

  static final String RECORDS = "getName";
  static final String INHERITED = "getGenericSignature";

  private record Probe(int component) {}

  private DataAccess() {}

  /** A new builder, with no more than what both that policy and the script engine need. */
  public static HostAccess.Builder builder() {
    HostAccess.Builder access =
        HostAccess.newBuilder(HostAccess.CONSTRAINED)
            .allowArrayAccess(true)
            .allowListAccess(true)
            .allowMapAccess(true)
            .allowIterableAccess(true)
            .allowIteratorAccess(true);
    for (Class<?> type : INTERFACES) {
      Interfaces.abstractMethods(type).forEach(access::allowAccess);
    }
    return marked(access, RECORDS);
  }

  /** A new builder that also leaves lambdas and inherited methods to {@link JavaData}. */
  public static HostAccess.Builder sandboxedBuilder() {
    return marked(builder(), INHERITED);
  }

  private static HostAccess.Builder marked(HostAccess.Builder access, String mark) {
    for (Method method : RecordComponent.class.getMethods()) {
      if (method.getName().equals(mark)) {
        access.allowAccess(method);
      }
    }
    return access;
  }

  /** Wider access is not this one: Truffle then opens all that the host has not denied. */
  static boolean isGranted(TruffleLanguage.Env env, String mark) {
    Object component = env.asGuestValue(Probe.class.getRecordComponents()[0]);
    InteropLibrary interop = InteropLibrary.getUncached();
    return interop.isMemberInvocable(component, mark)
        && !interop.isMemberInvocable(component, "getType");
  }
}
