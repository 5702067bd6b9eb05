package dev.tagalong.interop;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.jspecify.annotations.Nullable;

/** Calls the methods that {@link DataAccess} opens and Truffle does not. */
final class JavaData {
  /** A public record's accessors, and the methods that are open by way of a public supertype. */
  private static final ClassValue<List<Method>> OPENED =
      new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
          Set<Method> methods = new LinkedHashSet<>();
          if (type.isRecord()) {
            Arrays.stream(type.getRecordComponents())
                .forEach(part -> methods.add(part.getAccessor()));
          }
          addInherited(type, methods);
          methods.removeIf(
              method -> !isPublic(method.getDeclaringClass()) || !method.trySetAccessible());
          return List.copyOf(methods);
        }
      };

  private final TruffleLanguage.Env env;
  private final Map<String, Boolean> grants = new ConcurrentHashMap<>();

  JavaData(TruffleLanguage.Env env) {
    this.env = env;
  }

  private static boolean isPublic(Class<?> type) {
    return Modifier.isPublic(type.getModifiers());
  }

  private static void addInherited(Class<?> type, Set<Method> methods) {
    List<Class<?>> parents = new ArrayList<>(List.of(type.getInterfaces()));
    if (type.getSuperclass() != null) {
      parents.add(type.getSuperclass());
    }
    for (Class<?> parent : parents) {
      if (DataAccess.INTERFACES.contains(parent)) {
        methods.addAll(Interfaces.abstractMethods(parent));
      }
      for (Method method : parent.getMethods()) {
        if (method.isAnnotationPresent(HostAccess.Export.class)
            && !Modifier.isStatic(method.getModifiers())) {
          methods.add(method);
        }
      }
      addInherited(parent, methods);
    }
  }

  List<Method> methods(Object receiver) {
    List<Method> opened =
        env.isHostObject(receiver) ? OPENED.get(env.asHostObject(receiver).getClass()) : List.of();
    return opened.isEmpty() ? opened : opened.stream().filter(this::isGranted).toList();
  }

  private boolean isGranted(Method method) {
    return grants.computeIfAbsent(
        method.getDeclaringClass().isRecord() ? DataAccess.RECORDS : DataAccess.INHERITED,
        mark -> DataAccess.isGranted(env, mark));
  }

  /** The method of this name that Truffle hides, with so many parameters if there is one. */
  @Nullable Method method(Object receiver, String name, int count) {
    Method found = null;
    for (Method method : methods(receiver)) {
      if (method.getName().equals(name) && (found == null || found.getParameterCount() != count)) {
        found = method;
      }
    }
    return found == null || InteropLibrary.getUncached().isMemberInvocable(receiver, name)
        ? null
        : found;
  }

  /** The method that calling the object means, if it is a lambda or the like. */
  @Nullable Method function(Object callee) {
    for (Method method : methods(callee)) {
      if (Modifier.isAbstract(method.getModifiers())
          && method.getDeclaringClass().isAnnotationPresent(FunctionalInterface.class)) {
        return method;
      }
    }
    return null;
  }

  /** Whether the object is a record with this component, be it open or not. */
  boolean isComponent(Object receiver, String name) {
    return env.isHostObject(receiver)
        && env.asHostObject(receiver) instanceof Record record
        && Arrays.stream(record.getClass().getRecordComponents())
            .map(RecordComponent::getName)
            .anyMatch(name::equals);
  }

  /** Arguments are in exported form. */
  Object call(Object receiver, Method method, Object[] arguments) throws InteropException {
    Class<?>[] types = method.getParameterTypes();
    if (arguments.length != types.length) {
      throw ArityException.create(types.length, types.length, arguments.length);
    }
    @Nullable Object[] converted = new Object[types.length];
    for (int i = 0; i < types.length; i++) {
      try {
        converted[i] = Context.getCurrent().asValue(arguments[i]).as(types[i]);
      } catch (ClassCastException | NullPointerException unfit) {
        throw UnsupportedTypeException.create(arguments, unfit.getMessage());
      }
    }
    Object target = env.asHostObject(receiver);
    // As a proxy it is a call to the host like any other, in its result and its exceptions.
    ProxyExecutable call = _ -> invoke(method, target, converted);
    return InteropLibrary.getUncached().execute(env.asGuestValue(call));
  }

  /** Throws what the method throws, checked or not. */
  @SuppressWarnings("unchecked")
  private static <E extends Throwable> @Nullable Object invoke(
      Method method, Object target, @Nullable Object[] arguments) throws E {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException failure) {
      throw (E) failure.getCause();
    } catch (IllegalAccessException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
