package dev.tagalong.interop;

import com.oracle.truffle.api.TruffleLanguage;
import dev.tagalong.numbers.NumericVector;
import dev.tagalong.runtime.Bytevector;
import java.lang.reflect.Executable;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Passes a bytevector or a numeric vector as the Java array that it is made of. To Truffle it would
 * be any array, which fits every overload equally.
 */
final class JavaArrays {
  private JavaArrays() {}

  /** The exported arguments, with an array wherever one of these methods has its very type. */
  static Object[] forMethods(
      TruffleLanguage.Env env, List<Executable> methods, Object[] arguments) {
    return replace(
        env,
        arguments,
        (index, type) ->
            methods.stream()
                .anyMatch(
                    method ->
                        method.getParameterCount() == arguments.length
                            && method.getParameterTypes()[index] == type));
  }

  /** The same arguments if none is replaced. */
  static Object[] replace(
      TruffleLanguage.Env env, Object[] arguments, BiPredicate<Integer, Class<?>> isWanted) {
    Object[] replaced = arguments;
    for (int i = 0; i < arguments.length; i++) {
      Object array = arguments[i] instanceof Exported exported ? arrayOf(exported.value) : null;
      if (array != null && isWanted.test(i, array.getClass())) {
        replaced = replaced.clone();
        replaced[i] = env.asGuestValue(array);
      }
    }
    return replaced;
  }

  private static @Nullable Object arrayOf(Object value) {
    return switch (value) {
      case Bytevector vector -> vector.bytes;
      case NumericVector.S8 vector -> vector.array;
      case NumericVector.U16 vector -> vector.array;
      case NumericVector.S16 vector -> vector.array;
      case NumericVector.U32 vector -> vector.array;
      case NumericVector.S32 vector -> vector.array;
      case NumericVector.U64 vector -> vector.array;
      case NumericVector.S64 vector -> vector.array;
      // A copy: its reads trust that no NaN in it has a payload.
      case NumericVector.F32 vector -> vector.array.clone();
      case NumericVector.F64 vector -> vector.array;
      default -> null;
    };
  }
}
