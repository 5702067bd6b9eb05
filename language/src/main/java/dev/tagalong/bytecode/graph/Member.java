package dev.tagalong.bytecode.graph;

import java.lang.classfile.Opcode;
import java.lang.constant.ClassDesc;
import java.lang.constant.ConstantDesc;
import java.lang.constant.ConstantDescs;
import java.lang.constant.MethodTypeDesc;
import org.jspecify.annotations.Nullable;

/** A field, a method or a constructor, with the instruction that reads or calls it. */
public final class Member {
  public final Opcode access;
  public final ClassDesc owner;
  public final String name;
  public final ConstantDesc type;

  public Member(Opcode access, ClassDesc owner, String name, ConstantDesc type) {
    this.access = access;
    this.owner = owner;
    this.name = name;
    this.type = type;
  }

  public static Member of(Opcode access, String owner, String name, String descriptor) {
    return new Member(
        access,
        ClassDesc.ofDescriptor(owner),
        name,
        access == Opcode.GETFIELD
            ? ClassDesc.ofDescriptor(descriptor)
            : MethodTypeDesc.ofDescriptor(descriptor));
  }

  public static Member field(Class<?> owner, String name, Class<?> type) {
    return new Member(Opcode.GETFIELD, describe(owner), name, describe(type));
  }

  public static Member constructor(Class<?> owner, Class<?> parameter) {
    MethodTypeDesc type = MethodTypeDesc.of(ConstantDescs.CD_void, describe(parameter));
    return new Member(Opcode.INVOKESPECIAL, describe(owner), ConstantDescs.INIT_NAME, type);
  }

  public static ClassDesc describe(Class<?> type) {
    return ClassDesc.ofDescriptor(type.descriptorString());
  }

  /** The type of what reading or calling it gives. */
  public ClassDesc result() {
    if (access == Opcode.INVOKESPECIAL) {
      return owner;
    }
    return type instanceof MethodTypeDesc method ? method.returnType() : (ClassDesc) type;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Member that
        && name.equals(that.name)
        && owner.equals(that.owner)
        && type.equals(that.type);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return access == Opcode.INVOKESPECIAL
        ? "new " + owner.displayName()
        : owner.displayName() + "." + name;
  }
}
