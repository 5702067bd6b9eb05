package dev.tagalong.bytecode.writer;

import dev.tagalong.bytecode.graph.Member;
import dev.tagalong.bytecode.graph.TooLarge;
import java.lang.classfile.Attributes;
import java.lang.classfile.ClassBuilder;
import java.lang.classfile.ClassFile;
import java.lang.classfile.MethodModel;
import java.lang.constant.ClassDesc;
import java.lang.constant.ConstantDescs;
import java.lang.constant.MethodTypeDesc;
import java.lang.invoke.MethodHandles;
import java.util.List;

/** Makes a hidden class of some methods, which is unloaded once nothing refers to its instance. */
public final class ClassWriter {
  /**
   * The last version of class files that needs no stack maps. The JVM's verifier then infers the
   * types in native code, which is far quicker than making the maps in Java that is still cold.
   */
  private static final int VERSION = ClassFile.JAVA_5_VERSION;

  private static final ClassFile FORMAT = ClassFile.of(ClassFile.StackMapsOption.DROP_STACK_MAPS);

  private ClassWriter() {}

  /**
   * Defines the class beside {@code home}'s, and makes its one instance.
   *
   * @throws TooLarge if a method has more than {@code longest} bytes
   */
  public static <T> T instantiate(
      MethodHandles.Lookup home,
      String simpleName,
      Class<T> parent,
      List<MethodPlan> methods,
      int longest) {
    ClassDesc name = ClassDesc.of(home.lookupClass().getPackageName(), simpleName);
    ConstantFields constants = new ConstantFields(name);
    byte[] bytes = build(name, Member.describe(parent), methods, constants);
    if (bytes.length > longest && codeLength(bytes) > longest) {
      throw new TooLarge("the method is too long for HotSpot", true);
    }
    try {
      Object[] data = constants.classData();
      home.defineHiddenClassWithClassData(bytes, data, true);
      return parent.cast(data[data.length - 1]);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  private static byte[] build(
      ClassDesc name, ClassDesc parent, List<MethodPlan> methods, ConstantFields constants) {
    try {
      return FORMAT.build(
          name,
          builder -> {
            builder.withFlags(ClassFile.ACC_PUBLIC | ClassFile.ACC_FINAL);
            for (MethodPlan plan : methods) {
              builder.withMethodBody(
                  plan.method().name,
                  (MethodTypeDesc) plan.method().type,
                  ClassFile.ACC_PUBLIC,
                  code -> new MethodWriter(code, plan, constants).write());
            }
            inherit(builder, parent);
            constants.declare(builder);
          });
    } catch (IllegalArgumentException e) {
      if (String.valueOf(e.getMessage()).startsWith("Code length")) {
        throw new TooLarge("the method is too long for a class file", true);
      }
      throw e;
    }
  }

  /** Defines for good an abstract class with one abstract method, which other classes can name. */
  public static <T> Class<? extends T> declare(
      MethodHandles.Lookup home, Class<T> parent, Member method) {
    byte[] bytes =
        FORMAT.build(
            method.owner,
            builder -> {
              int flags = ClassFile.ACC_PUBLIC | ClassFile.ACC_ABSTRACT;
              builder.withFlags(flags);
              builder.withMethod(method.name, (MethodTypeDesc) method.type, flags, unused -> {});
              inherit(builder, Member.describe(parent));
            });
    try {
      return home.defineClass(bytes).asSubclass(parent);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  private static void inherit(ClassBuilder builder, ClassDesc parent) {
    builder.withVersion(VERSION, 0).withSuperclass(parent);
    builder.withMethodBody(
        ConstantDescs.INIT_NAME,
        ConstantDescs.MTD_void,
        ClassFile.ACC_PUBLIC,
        code ->
            code.aload(0)
                .invokespecial(parent, ConstantDescs.INIT_NAME, ConstantDescs.MTD_void)
                .return_());
  }

  private static int codeLength(byte[] bytes) {
    MethodModel body = FORMAT.parse(bytes).methods().getFirst();
    return body.findAttribute(Attributes.code()).orElseThrow().codeLength();
  }
}
