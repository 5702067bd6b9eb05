package dev.tagalong.script;

import dev.tagalong.interop.Interfaces;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.List;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.jspecify.annotations.Nullable;

/** Makes callable a lambda of the host's own interface, which {@link HostData} cannot know of. */
record JavaLambda(Object lambda, Method method) implements ProxyExecutable {
  /** Any other object is returned as it is. */
  static Object wrap(Object object) {
    Class<?> type = object.getClass();
    if (!type.isSynthetic() || type.getInterfaces().length == 0 || object instanceof Iterable) {
      return object;
    }
    List<Method> methods = Interfaces.abstractMethods(type.getInterfaces()[0]);
    return methods.size() == 1 && methods.getFirst().trySetAccessible()
        ? new JavaLambda(object, methods.getFirst())
        : object;
  }

  @Override
  public @Nullable Object execute(Value... arguments) {
    Class<?>[] types = method.getParameterTypes();
    if (arguments.length != types.length) {
      throw new IllegalArgumentException(
          "wrong number of arguments for " + method + ": " + arguments.length);
    }
    @Nullable Object[] converted = new Object[types.length];
    for (int i = 0; i < types.length; i++) {
      converted[i] = arguments[i].as(types[i]);
    }
    try {
      return method.invoke(lambda, converted);
    } catch (InvocationTargetException failure) {
      switch (failure.getCause()) {
        case RuntimeException unchecked -> throw unchecked;
        case Error error -> throw error;
        case Throwable checked ->
            throw new UndeclaredThrowableException(checked, checked.toString());
      }
    } catch (IllegalAccessException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
