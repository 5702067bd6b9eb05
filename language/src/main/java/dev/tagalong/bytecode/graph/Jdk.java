package dev.tagalong.bytecode.graph;

import java.lang.classfile.Opcode;

/** The methods of the JDK that generated code calls. */
public final class Jdk {
  public static final Member TO_BITS = staticMethod(Double.class, "doubleToRawLongBits", "(D)J");
  public static final Member FROM_BITS = staticMethod(Double.class, "longBitsToDouble", "(J)D");
  public static final Member MULTIPLY_HIGH = staticMethod(Math.class, "multiplyHigh", "(JJ)J");
  public static final Member LONG_BOX = staticMethod(Long.class, "valueOf", "(J)Ljava/lang/Long;");
  public static final Member LONG_VALUE = method(Long.class, "longValue", "()J");
  public static final Member DOUBLE_VALUE = method(Double.class, "doubleValue", "()D");

  public static final Member BOOLEAN_VALUE = method(Boolean.class, "booleanValue", "()Z");

  private Jdk() {}

  private static Member method(Class<?> owner, String name, String descriptor) {
    return Member.of(Opcode.INVOKEVIRTUAL, owner.descriptorString(), name, descriptor);
  }

  private static Member staticMethod(Class<?> owner, String name, String descriptor) {
    return Member.of(Opcode.INVOKESTATIC, owner.descriptorString(), name, descriptor);
  }
}
