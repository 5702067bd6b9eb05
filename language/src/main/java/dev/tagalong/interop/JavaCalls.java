package dev.tagalong.interop;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Calls foreign functions, methods and constructors, so that a float prefers a {@code double}
 * parameter. Of the overloads that can hold 2.0, Truffle would take the narrowest, such as {@code
 * Math.abs(int)}. Arguments are in exported form.
 */
final class JavaCalls {
  /** Stands for the name of a constructor. */
  private static final String NEW = "<init>";

  private static final ClassValue<Map<String, List<Executable>>> METHODS =
      new ClassValue<>() {
        @Override
        protected Map<String, List<Executable>> computeValue(Class<?> type) {
          return Stream.<Executable>concat(
                  Arrays.stream(type.getMethods()), Arrays.stream(type.getConstructors()))
              .collect(
                  Collectors.groupingBy(
                      member -> member instanceof Method ? member.getName() : NEW));
        }
      };

  /** A call that fails for its arguments' types before it has any effect. */
  private interface Call {
    Object with(Object[] exported) throws InteropException;
  }

  private JavaCalls() {}

  static Object execute(TruffleLanguage.Env env, Object function, Object[] arguments)
      throws InteropException {
    Call call = given -> InteropLibrary.getUncached().execute(function, given);
    if (!env.isHostFunction(function)) {
      return call.with(arguments);
    }
    // Truffle does not tell which method this is, so any array may be wanted.
    return orWithArrays(env, arguments, (_, _) -> true, given -> preferringDouble(given, call));
  }

  static Object invoke(TruffleLanguage.Env env, Object receiver, String method, Object[] arguments)
      throws InteropException {
    Call call = given -> InteropLibrary.getUncached().invokeMember(receiver, method, given);
    return choosing(env, methods(env, receiver, method), arguments, call);
  }

  static Object instantiate(TruffleLanguage.Env env, Object type, Object[] arguments)
      throws InteropException {
    Call call = given -> InteropLibrary.getUncached().instantiate(type, given);
    return choosing(env, methods(env, type, NEW), arguments, call);
  }

  private static List<Executable> methods(TruffleLanguage.Env env, Object receiver, String name) {
    if (!env.isHostObject(receiver)) {
      return List.of();
    }
    Object object = env.asHostObject(receiver);
    return METHODS
        .get(object instanceof Class<?> type ? type : object.getClass())
        .getOrDefault(name, List.of());
  }

  /** With no choice to make, a {@code Value} parameter gets the plain number. */
  private static Object choosing(
      TruffleLanguage.Env env, List<Executable> methods, Object[] arguments, Call call)
      throws InteropException {
    return orWithArrays(
        env,
        arguments,
        (index, type) ->
            methods.stream()
                .map(Executable::getParameterTypes)
                .anyMatch(types -> index < types.length && types[index] == type),
        methods.size() > 1 ? given -> preferringDouble(given, call) : call);
  }

  /** Offers vectors as their own kinds of array only if Truffle finds no one overload for them. */
  private static Object orWithArrays(
      TruffleLanguage.Env env,
      Object[] arguments,
      BiPredicate<Integer, Class<?>> isWanted,
      Call call)
      throws InteropException {
    try {
      return call.with(arguments);
    } catch (UnsupportedTypeException unfit) {
      Object[] arrays = JavaArrays.replace(env, arguments, isWanted);
      if (arrays == arguments) {
        throw unfit;
      }
      return call.with(arrays);
    }
  }

  /** Offers the floats as doubles, then as Java floats, and only then as whatever holds them. */
  private static Object preferringDouble(Object[] exported, Call call) throws InteropException {
    for (JavaType type : List.of(JavaType.DOUBLE, JavaType.FLOAT)) {
      Object[] typed = exported.clone();
      boolean hasFloats = false;
      for (int i = 0; i < typed.length; i++) {
        if (typed[i] instanceof Double real) {
          typed[i] = new JavaNumber(type, real);
          hasFloats = true;
        }
      }
      if (!hasFloats) {
        break;
      }
      try {
        return call.with(typed);
      } catch (UnsupportedTypeException noSuchOverload) {
        // Try the next type.
      }
    }
    return call.with(exported);
  }
}
