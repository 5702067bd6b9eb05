package dev.tagalong.bytecode;

import java.lang.constant.ClassDesc;
import java.lang.constant.ConstantDescs;
import java.lang.constant.MethodTypeDesc;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Finds the public members that generated code uses, none of which may be overloaded. */
final class Members {
  private static final Map<Class<?>, Members> OF_CLASS = new ConcurrentHashMap<>();

  final ClassDesc descriptor;
  private final Class<?> type;
  private final Map<String, Callable> methods = new ConcurrentHashMap<>();
  private final Map<String, ClassDesc> fields = new ConcurrentHashMap<>();

  record Callable(MethodTypeDesc type, boolean isStatic) {}

  private Members(Class<?> type) {
    this.type = type;
    this.descriptor = ClassDesc.ofDescriptor(type.descriptorString());
  }

  static Members of(Class<?> type) {
    return OF_CLASS.computeIfAbsent(type, Members::new);
  }

  /** A method, or with {@link ConstantDescs#INIT_NAME} the constructor. */
  Callable method(String name) {
    return methods.computeIfAbsent(name, this::findMethod);
  }

  private Callable findMethod(String name) {
    if (name.equals(ConstantDescs.INIT_NAME)) {
      return new Callable(
          describe(void.class, type.getConstructors()[0].getParameterTypes()), false);
    }
    List<Callable> found = new ArrayList<>();
    for (Method method : type.getMethods()) {
      if (method.getName().equals(name)) {
        found.add(
            new Callable(
                describe(method.getReturnType(), method.getParameterTypes()),
                Modifier.isStatic(method.getModifiers())));
      }
    }
    if (found.size() != 1) {
      throw new IllegalArgumentException(type + " needs exactly one public method " + name);
    }
    return found.getFirst();
  }

  private static MethodTypeDesc describe(Class<?> result, Class<?>[] parameters) {
    return MethodType.methodType(result, parameters).describeConstable().orElseThrow();
  }

  ClassDesc field(String name) {
    return fields.computeIfAbsent(name, this::findField);
  }

  private ClassDesc findField(String name) {
    try {
      return of(type.getField(name).getType()).descriptor;
    } catch (NoSuchFieldException e) {
      throw new IllegalArgumentException(type + " needs a public field " + name, e);
    }
  }
}
