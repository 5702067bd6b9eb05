package dev.tagalong.context;

import com.oracle.truffle.api.TruffleContext;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Truffle's count of the statements that a context may still run. Its API can only take one from
 * that, in about ten nanoseconds, so this reaches the private fields by the means that Truffle
 * itself uses, {@code sun.misc.Unsafe}. It touches a field only when it has just seen Truffle count
 * there. With a Truffle or a JDK that differs, limits therefore get slower but stay right.
 */
final class LimitCounter {
  private final Object unsafe;
  private final Method offsetOf;
  private final Method getObject;
  private final Method getLong;
  private final Method putLong;

  /** Truffle's own object for the context. */
  private final Object owner;

  /** Where the owner counts while it has one thread. */
  private final long offset;

  /** Where it counts among threads. */
  private final AtomicLong shared;

  private LimitCounter(TruffleContext context) throws ReflectiveOperationException {
    Class<?> type = Class.forName("sun.misc.Unsafe");
    Field instance = type.getDeclaredField("theUnsafe");
    instance.setAccessible(true);
    unsafe = instance.get(null);
    offsetOf = type.getMethod("objectFieldOffset", Field.class);
    getObject = type.getMethod("getObject", Object.class, long.class);
    getLong = type.getMethod("getLong", Object.class, long.class);
    putLong = type.getMethod("putLong", Object.class, long.class, long.class);
    owner = getObject.invoke(unsafe, context, find(context, "polyglotContext", Object.class));
    offset = find(owner, "statementCounter", long.class);
    shared =
        (AtomicLong)
            getObject.invoke(
                unsafe, owner, find(owner, "volatileStatementCounter", AtomicLong.class));
  }

  /** Null if the count is out of reach. */
  static @Nullable LimitCounter of(TruffleContext context) {
    try {
      return new LimitCounter(context);
    } catch (ReflectiveOperationException | RuntimeException different) {
      return null;
    }
  }

  private long find(Object holder, String name, Class<?> type) throws ReflectiveOperationException {
    Field field = holder.getClass().getDeclaredField(name);
    if (field.getType() != type || Modifier.isStatic(field.getModifiers())) {
      throw new NoSuchFieldException(name);
    }
    return (Long) offsetOf.invoke(unsafe, field);
  }

  /** The statements that the context may still run. The place that is not in use holds more. */
  long left() {
    try {
      return Math.min((Long) getLong.invoke(unsafe, owner, offset), shared.get());
    } catch (ReflectiveOperationException refused) {
      return 0;
    }
  }

  /**
   * Has Truffle count one statement, and then takes more from the same place. Truffle notices a
   * count below zero at its next statement.
   *
   * @return whether it could take them
   */
  boolean take(Runnable countOne, int more) {
    try {
      long ownBefore = (Long) getLong.invoke(unsafe, owner, offset);
      long sharedBefore = shared.get();
      countOne.run();
      long own = (Long) getLong.invoke(unsafe, owner, offset);
      if (own == ownBefore - 1) {
        putLong.invoke(unsafe, owner, offset, own - more);
        return true;
      } else if (shared.get() < sharedBefore) {
        shared.addAndGet(-more);
        return true;
      }
      return false;
    } catch (ReflectiveOperationException refused) {
      return false;
    }
  }
}
