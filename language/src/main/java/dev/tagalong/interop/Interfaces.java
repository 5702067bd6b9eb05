package dev.tagalong.interop;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;

/** Reflection on Java interfaces. */
public final class Interfaces {
  private Interfaces() {}

  /** The methods that an implementation must write. */
  public static List<Method> abstractMethods(Class<?> type) {
    return Arrays.stream(type.getMethods()).filter(Interfaces::isAbstract).toList();
  }

  /** An interface may declare a method of {@code Object} again, as {@code Comparator} does. */
  private static boolean isAbstract(Method method) {
    List<Class<?>> parameters = List.of(method.getParameterTypes());
    boolean isObjects =
        method.getName().equals("equals")
            ? parameters.equals(List.of(Object.class))
            : parameters.isEmpty() && List.of("hashCode", "toString").contains(method.getName());
    return Modifier.isAbstract(method.getModifiers()) && !isObjects;
  }

  /** An implementation whose abstract methods go to the handler. */
  public static <T> T implement(Class<T> type, InvocationHandler abstractMethods) {
    InvocationHandler handler =
        (proxy, method, arguments) -> {
          if (isAbstract(method)) {
            return abstractMethods.invoke(proxy, method, arguments);
          } else if (method.isDefault()) {
            return InvocationHandler.invokeDefault(proxy, method, arguments);
          }
          return switch (method.getName()) {
            case "equals" -> proxy == arguments[0];
            case "hashCode" -> System.identityHashCode(proxy);
            default -> "a Scheme " + type.getName();
          };
        };
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
