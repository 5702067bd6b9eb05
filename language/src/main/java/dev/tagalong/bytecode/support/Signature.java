package dev.tagalong.bytecode.support;

import dev.tagalong.builtins.BuiltinAccess;
import dev.tagalong.bytecode.graph.Member;
import dev.tagalong.bytecode.writer.ClassWriter;
import dev.tagalong.context.Machine;
import dev.tagalong.nodes.Kinds;
import dev.tagalong.nodes.Setting;
import dev.tagalong.nodes.call.ProcedureRoot;
import dev.tagalong.nodes.value.LocalVariable;
import dev.tagalong.runtime.Entries;
import dev.tagalong.runtime.Entry;
import dev.tagalong.runtime.Registers;
import dev.tagalong.runtime.Unboxing;
import dev.tagalong.runtime.WordLayout;
import java.lang.classfile.Opcode;
import java.lang.classfile.TypeKind;
import java.lang.constant.ClassDesc;
import java.lang.constant.ConstantDescs;
import java.lang.constant.MethodTypeDesc;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The types of a procedure's arguments and result in a known call.
 *
 * <p>Hidden classes cannot name each other. So each signature has an abstract class with the one
 * method {@code run(depth, arguments..., callee, machine)}, which a procedure's class extends. A
 * caller checks that the callee's present entry is an instance, and HotSpot then inlines it.
 */
public final class Signature {
  /** A method of the JVM can take only so many. */
  private static final int MOST_PARAMETERS = 32;

  private static final Map<String, Signature> BY_NAME = new ConcurrentHashMap<>();

  /** A rest parameter comes last, as a list that the caller has made. */
  public final List<ValueType> parameters;

  public final ValueType result;
  public final Member run;
  public final Class<? extends Entry> owner;

  /** The parent of every signature's class. */
  public abstract static class TypedEntry extends Entry {}

  private Signature(
      String name, List<ValueType> parameters, ValueType result, boolean takesMachine) {
    this.parameters = parameters;
    this.result = result;
    List<ClassDesc> types = new ArrayList<>(List.of(ConstantDescs.CD_int));
    for (ValueType parameter : parameters) {
      for (TypeKind part : parameter.parts) {
        types.add(part.upperBound());
      }
    }
    types.add(ConstantDescs.CD_Object);
    if (takesMachine) {
      types.add(Member.describe(Machine.class));
    }
    MethodHandles.Lookup home = BuiltinAccess.lookup();
    this.run =
        new Member(
            Opcode.INVOKEVIRTUAL,
            ClassDesc.of(home.lookupClass().getPackageName(), name),
            "run",
            MethodTypeDesc.of(result.returned().upperBound(), types));
    this.owner = ClassWriter.declare(home, TypedEntry.class, run);
  }

  /** What suits all that a procedure has been given and has returned; null if it gains nothing. */
  public static @Nullable Signature of(ProcedureRoot procedure) {
    if (procedure.parameters.size() > MOST_PARAMETERS
        || !(procedure.entry instanceof TypedEntry || procedure.isKnownToCallers())) {
      return null;
    }
    Setting setting = procedure.body().setting();
    WordLayout layout = setting.values().layout;
    boolean mayBeRaw = layout.unboxing == Unboxing.ALL;
    ValueType result = ValueType.of(procedure.results.seen(), mayBeRaw, layout);
    boolean gains = result != ValueType.ANY || procedure.shape().hasRest();
    StringBuilder name = new StringBuilder(procedure.shape().hasRest() ? "Variadic" : "Typed");
    List<ValueType> parameters = new ArrayList<>();
    for (LocalVariable parameter : procedure.parameters) {
      ValueType type =
          procedure.body().liveBefore().contains(parameter.local)
              ? typeOf(parameter.kinds.seen(), mayBeRaw, layout)
              : ValueType.NONE;
      gains |= type != ValueType.ANY;
      parameters.add(type);
      name.append(type.letter);
    }
    boolean takesMachine = setting.onlyMachine() == null;
    name.append(takesMachine ? "In" : "To").append(result.letter);
    return gains
        ? BY_NAME.computeIfAbsent(
            name.toString(), key -> new Signature(key, parameters, result, takesMachine))
        : null;
  }

  /** A small argument is mostly an index, which as an {@code int} needs fewer guards. */
  private static ValueType typeOf(int kinds, boolean mayBeRaw, WordLayout layout) {
    return kinds == Kinds.SMALL_FIXNUM ? ValueType.SMALL : ValueType.of(kinds, mayBeRaw, layout);
  }

  /** The method of {@link Entry} for a number of arguments, or for more an array of them. */
  public static Member untyped(int count) {
    String registers = Registers.class.descriptorString();
    String object = Object.class.descriptorString();
    String parameters =
        count > Entry.MOST_ARGUMENTS
            ? registers + "[" + object + "I"
            : "I" + ("J" + object).repeat(count) + object + registers;
    return Member.of(
        Opcode.INVOKEVIRTUAL,
        Entry.class.descriptorString(),
        count > Entry.MOST_ARGUMENTS ? "enter" : "call" + count,
        "(" + parameters + ")" + object);
  }

  /** The field of {@link Entries} for a number of arguments. */
  public static Member entryField(int count) {
    return Member.field(Entries.class, "entry" + count, Entry.class);
  }

  @Override
  public String toString() {
    StringJoiner text =
        new StringJoiner(", ", "takes ", " and returns " + result.description)
            .setEmptyValue("returns " + result.description);
    parameters.forEach(parameter -> text.add(parameter.description));
    return text.toString();
  }
}
