package dev.tagalong.bytecode;

import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.SchemeRecord;
import java.lang.reflect.Modifier;
import java.util.List;

/**
 * Reads and writes the values in a closure or a record.
 *
 * @param shape a class that the object is known to have, with room for the values in question
 * @param inline how many values lie in fields; {@code base} has methods for the others
 */
record Fields(Assembler out, Class<?> base, Class<?> shape, int inline, String setter) {
  static Fields ofClosure(Assembler out, Class<?> shape) {
    return new Fields(out, Closure.class, nameable(shape), Closure.INLINE, "initialize");
  }

  static Fields ofRecord(Assembler out, int size) {
    return new Fields(
        out, SchemeRecord.class, nameable(SchemeRecord.shape(size)), SchemeRecord.INLINE, "set");
  }

  private static Class<?> nameable(Class<?> shape) {
    return Modifier.isPublic(shape.getModifiers()) ? shape : shape.getSuperclass();
  }

  /**
   * Makes an object with room for {@code size} values, after {@code kind} loads its code or type.
   */
  void create(int size, Runnable kind) {
    if (size > 0 && size <= inline) {
      out.allocate(shape);
      kind.run();
      out.construct(shape);
    } else {
      kind.run();
      out.code.loadConstant(size);
      out.invoke(base, "allocate");
      out.cast(shape);
    }
  }

  /** Sets the values of the object on the stack, and leaves it there. */
  void fill(List<Operand> values) {
    for (int i = 0; i < values.size(); i++) {
      out.code.dup();
      write(i, values.get(i));
    }
  }

  void read(Operand object, int index, Operand target) {
    out.ref(object, shape);
    if (index < inline) {
      out.storeFields(target, shape, "word" + index, "ref" + index);
    } else {
      out.code.dup().loadConstant(index);
      out.invoke(base, "word");
      out.code.lstore(target.wordSlot()).loadConstant(index);
      out.invoke(base, "ref");
      out.storeRef(target);
    }
  }

  /** Takes the object from the stack. */
  void write(int index, Operand value) {
    if (index < inline) {
      out.putFields(shape, "word" + index, "ref" + index, value);
    } else {
      out.code.loadConstant(index);
      out.load(value);
      out.invoke(base, setter);
    }
  }
}
