package dev.tagalong.bytecode.writer;

import dev.tagalong.bytecode.graph.Member;
import dev.tagalong.bytecode.graph.Op;
import java.lang.classfile.ClassBuilder;
import java.lang.classfile.ClassFile;
import java.lang.classfile.CodeBuilder;
import java.lang.constant.ClassDesc;
import java.lang.constant.ConstantDescs;
import java.lang.constant.MethodTypeDesc;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/** The objects that a generated class holds in static final fields, which HotSpot folds. */
final class ConstantFields {
  private static final MethodTypeDesc CLASS_DATA =
      MethodTypeDesc.of(
          ConstantDescs.CD_Object,
          ConstantDescs.CD_MethodHandles_Lookup,
          ConstantDescs.CD_String,
          ConstantDescs.CD_Class);

  private final ClassDesc owner;
  private final IdentityHashMap<Object, Constant> byValue = new IdentityHashMap<>();
  private final List<Constant> inOrder = new ArrayList<>();

  private record Constant(String name, ClassDesc type, Object value) {}

  ConstantFields(ClassDesc owner) {
    this.owner = owner;
  }

  void load(CodeBuilder code, Op.Constant object) {
    Object value = Objects.requireNonNull(object.value);
    Constant constant = byValue.get(value);
    if (constant == null) {
      constant = new Constant("c" + inOrder.size(), Member.describe(object.declaredType()), value);
      byValue.put(value, constant);
      inOrder.add(constant);
    }
    code.getstatic(owner, constant.name, constant.type);
  }

  /** The class puts its one instance in the last element, which is quicker than reflection. */
  Object[] classData() {
    Object[] values = new Object[inOrder.size() + 1];
    for (int i = 0; i < inOrder.size(); i++) {
      values[i] = inOrder.get(i).value;
    }
    return values;
  }

  void declare(ClassBuilder builder) {
    for (Constant constant : inOrder) {
      builder.withField(
          constant.name,
          constant.type,
          ClassFile.ACC_PRIVATE | ClassFile.ACC_STATIC | ClassFile.ACC_FINAL);
    }
    builder.withMethodBody(
        ConstantDescs.CLASS_INIT_NAME,
        ConstantDescs.MTD_void,
        ClassFile.ACC_STATIC,
        this::initialize);
  }

  private void initialize(CodeBuilder code) {
    ClassDesc array = ConstantDescs.CD_Object.arrayType();
    code.invokestatic(
            ConstantDescs.CD_MethodHandles,
            "lookup",
            MethodTypeDesc.of(ConstantDescs.CD_MethodHandles_Lookup))
        .ldc(ConstantDescs.DEFAULT_NAME)
        .ldc(array)
        .invokestatic(ConstantDescs.CD_MethodHandles, "classData", CLASS_DATA)
        .checkcast(array);
    for (int i = 0; i < inOrder.size(); i++) {
      Constant constant = inOrder.get(i);
      code.dup().loadConstant(i).aaload().checkcast(constant.type);
      code.putstatic(owner, constant.name, constant.type);
    }
    code.loadConstant(inOrder.size()).new_(owner).dup();
    code.invokespecial(owner, ConstantDescs.INIT_NAME, ConstantDescs.MTD_void).aastore().return_();
  }
}
