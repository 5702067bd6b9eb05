package dev.tagalong.bytecode;

import java.lang.classfile.Opcode;
import java.lang.invoke.MutableCallSite;

/** The methods of the JDK that generated code calls. */
final class Jdk {
  static final Member COMPARE_UNSIGNED = staticMethod(Integer.class, "compareUnsigned", "(II)I");
  static final Member TO_BITS = staticMethod(Double.class, "doubleToRawLongBits", "(D)J");
  static final Member DOUBLE_VALUE = method(Double.class, "doubleValue", "()D");
  static final Member LONG_VALUE = method(Long.class, "longValue", "()J");
  static final Member GET_TARGET =
      method(MutableCallSite.class, "getTarget", "()Ljava/lang/invoke/MethodHandle;");

  private Jdk() {}

  private static Member method(Class<?> owner, String name, String descriptor) {
    return Member.of(Opcode.INVOKEVIRTUAL, owner.descriptorString(), name, descriptor);
  }

  private static Member staticMethod(Class<?> owner, String name, String descriptor) {
    return Member.of(Opcode.INVOKESTATIC, owner.descriptorString(), name, descriptor);
  }
}
