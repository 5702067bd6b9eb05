package dev.tagalong.interop;

import com.oracle.truffle.api.TruffleLanguage;
import dev.tagalong.numbers.NumericVector;
import dev.tagalong.runtime.Bytevector;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Copies a bytevector or a numeric vector to the kind of Java array that it is made of. To Truffle
 * it is any array, which fits every overload equally.
 */
final class JavaArrays {
  private JavaArrays() {}

  /** Replaces the vectors whose array type is wanted at their index; the same array if none. */
  static Object[] replace(
      TruffleLanguage.Env env, Object[] arguments, BiPredicate<Integer, Class<?>> isWanted) {
    Object[] replaced = arguments;
    for (int i = 0; i < arguments.length; i++) {
      Object array = arguments[i] instanceof Exported exported ? copyOf(exported.value) : null;
      if (array != null && isWanted.test(i, array.getClass())) {
        replaced = replaced.clone();
        replaced[i] = env.asGuestValue(array);
      }
    }
    return replaced;
  }

  private static @Nullable Object copyOf(Object value) {
    return switch (value) {
      case Bytevector vector -> vector.bytes.clone();
      case NumericVector.S8 vector -> vector.array.clone();
      case NumericVector.U16 vector -> vector.array.clone();
      case NumericVector.S16 vector -> vector.array.clone();
      case NumericVector.U32 vector -> vector.array.clone();
      case NumericVector.S32 vector -> vector.array.clone();
      case NumericVector.U64 vector -> vector.array.clone();
      case NumericVector.S64 vector -> vector.array.clone();
      case NumericVector.F32 vector -> vector.array.clone();
      case NumericVector.F64 vector -> vector.array.clone();
      default -> null;
    };
  }
}
