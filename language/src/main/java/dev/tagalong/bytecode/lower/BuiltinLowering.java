package dev.tagalong.bytecode.lower;

import dev.tagalong.builtins.BuiltinAccess;
import dev.tagalong.bytecode.graph.GraphBuilder;
import dev.tagalong.bytecode.graph.Impact;
import dev.tagalong.bytecode.graph.Jdk;
import dev.tagalong.bytecode.graph.Member;
import dev.tagalong.bytecode.graph.Members;
import dev.tagalong.bytecode.graph.Op;
import dev.tagalong.bytecode.support.NodeCopy;
import dev.tagalong.bytecode.support.ValueType;
import dev.tagalong.bytecode.writer.MethodPlan;
import dev.tagalong.context.Machine;
import dev.tagalong.context.SchemeContext;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.PrimitiveNode;
import dev.tagalong.nodes.Spread;
import dev.tagalong.nodes.Variant;
import dev.tagalong.nodes.value.ConstantNode;
import dev.tagalong.runtime.Pair;
import dev.tagalong.runtime.SchemeString;
import dev.tagalong.runtime.SchemeVector;
import dev.tagalong.runtime.Symbol;
import dev.tagalong.runtime.Values;
import java.lang.classfile.Opcode;
import java.lang.classfile.TypeKind;
import java.lang.constant.ClassDesc;
import java.lang.constant.ConstantDescs;
import java.lang.constant.MethodTypeDesc;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Calls the static method of a builtin, with the conversions that {@link Builtin} describes. */
final class BuiltinLowering {
  private static final ClassDesc VALUES = Member.describe(Values.class);
  private static final ClassDesc MACHINE = Member.describe(Machine.class);
  private static final ClassDesc CONTEXT = Member.describe(SchemeContext.class);

  /** The results that are sure to be heap objects, and so need no splitting. */
  private static final Set<ClassDesc> OBJECTS =
      Set.of(
          Member.describe(Pair.class),
          Member.describe(SchemeString.class),
          Member.describe(SchemeVector.class),
          Member.describe(Symbol.class));

  private final Lowering method;
  private final GraphBuilder graph;
  private final Conversions convert;

  BuiltinLowering(Lowering method) {
    this.method = method;
    this.graph = method.graph;
    this.convert = method.convert;
  }

  /** The type of the node's method; null if bytecode must run the node instead. */
  private static @Nullable MethodTypeDesc type(PrimitiveNode node) {
    String method = node.recipe().variant().method();
    List<Expr> operands = node.recipe().operands();
    if (method == null
        || !isInReach(method)
        || (!operands.isEmpty() && operands.getLast() instanceof Spread)) {
      return null;
    }
    MethodTypeDesc type = MethodTypeDesc.ofDescriptor(method.substring(method.indexOf('(')));
    // The node takes numbers that would miss every time.
    return node.sawUnusualNumber() ? null : type;
  }

  /**
   * Generated classes lie in the builtins' package. Those below it keep their methods to
   * themselves.
   */
  private static boolean isInReach(String method) {
    String owner = method.substring(0, method.indexOf(' '));
    return ClassDesc.of(owner).packageName().equals(BuiltinAccess.class.getPackageName());
  }

  static boolean isPredicate(PrimitiveNode node) {
    return node.recipe().variant().method() instanceof String method
        && method.endsWith(")Z")
        && type(node) != null;
  }

  Typed value(PrimitiveNode node, ValueType wanted) {
    MethodTypeDesc type = type(node);
    if (type == null) {
      return applyCopy(node);
    }
    Op result = call(node);
    if (wanted == ValueType.NONE || result.kind == TypeKind.VOID) {
      return convert.immediate(method.layout.unspecifiedWord);
    } else if (result.kind == TypeKind.REFERENCE) {
      return OBJECTS.contains(type.returnType())
          ? convert.object(result)
          : method.fromBoxedForm(result);
    } else if (result.kind == TypeKind.LONG) {
      return node.recipe().variant().isPure() && !node.hasOverflowed()
          ? method.fixnums.checked(result)
          : method.fromBoxedForm(graph.use(Jdk.LONG_BOX, Impact.ALLOCATES, result));
    } else if (result.kind == TypeKind.DOUBLE) {
      return new Typed.Real(result);
    }
    return type.returnType().equals(ConstantDescs.CD_char)
        ? method.fixnums.character(result)
        : new Typed.Fixnum(result, Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  /** The result as the method gives it. */
  Op call(PrimitiveNode node) {
    String[] parts = Objects.requireNonNull(node.recipe().variant().method()).split(" ", 3);
    MethodTypeDesc declared = MethodTypeDesc.ofDescriptor(parts[2]);
    List<Op> arguments = new ArrayList<>();
    List<ClassDesc> actual = new ArrayList<>();
    Iterator<Expr> operands = node.recipe().operands().iterator();
    for (ClassDesc type : declared.parameterList()) {
      if (type.equals(MACHINE)) {
        arguments.add(method.machine);
      } else if (type.equals(VALUES) || type.equals(CONTEXT)) {
        arguments.add(
            type.equals(VALUES) ? graph.object(method.setting.values()) : method.context());
      } else if (type.isArray()) {
        arguments.add(rest(operands));
      } else {
        arguments.add(operands.hasNext() ? argument(node, type, operands.next()) : omitted(type));
      }
      actual.add(erase(type));
    }
    Member member =
        new Member(
            Opcode.INVOKESTATIC,
            ClassDesc.of(parts[0]),
            parts[1],
            MethodTypeDesc.of(erase(declared.returnType()), actual));
    return method.useFor(node, member, begin(node, Impact.STAYS), arguments.toArray(new Op[0]));
  }

  /** Prepares for a builtin whose operands have passed their guards, and returns its impact. */
  private Impact begin(PrimitiveNode node, Impact ifPure) {
    Variant variant = node.recipe().variant();
    if (variant.isPure()) {
      return ifPure;
    }
    // With the context or the machine it may call the host, which may call back.
    if (variant.method() instanceof String name
        && (name.contains(CONTEXT.descriptorString())
            || name.contains(MACHINE.descriptorString()))) {
      graph.assign(Members.Machine.depth, Impact.STAYS, method.machine, method.depth);
    }
    method.afterEffect();
    return Impact.RESHAPES;
  }

  private static ClassDesc erase(ClassDesc type) {
    return type.equals(ConstantDescs.CD_char) ? ConstantDescs.CD_int : type;
  }

  private Op rest(Iterator<Expr> operands) {
    List<Op> boxed = new ArrayList<>();
    while (operands.hasNext()) {
      boxed.add(convert.boxedForm(method.expressions.value(operands.next())));
    }
    return graph.array(Object.class, boxed);
  }

  private Op argument(PrimitiveNode node, ClassDesc type, Expr operand) {
    ExpressionLowering expressions = method.expressions;
    FixnumLowering fixnums = method.fixnums;
    return switch (TypeKind.from(type)) {
      case LONG -> fixnums.asLong(fixnums.of(expressions.value(operand, ValueType.SMALL)));
      case INT ->
          fixnums.asInt(
              fixnums.within(
                  fixnums.of(expressions.value(operand, ValueType.SMALL)), 0, Integer.MAX_VALUE));
      case CHAR -> fixnums.codePoint(expressions.value(operand));
      case DOUBLE ->
          node.sawOtherThanFloat()
              ? expressions.numbers.inexact(expressions.value(operand), true)
              : convert.real(expressions.value(operand, ValueType.FLOAT));
      case BOOLEAN -> truth(operand);
      default ->
          type.equals(ConstantDescs.CD_Object)
              ? convert.boxedForm(expressions.value(operand))
              : expressions.instance(operand, resolve(type));
    };
  }

  private Op truth(Expr operand) {
    Junction yes = new Junction(method);
    Junction no = new Junction(method);
    Junction done = new Junction(method);
    method.expressions.tests.decide(operand, yes, no);
    yes.enter();
    done.add(method.fixnums.constant(1));
    no.enter();
    done.add(method.fixnums.constant(0));
    return method.fixnums.asInt(method.fixnums.of(done.enter()));
  }

  private static Class<?> resolve(ClassDesc type) {
    try {
      return type.resolveConstantDesc(BuiltinAccess.lookup());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private Op omitted(ClassDesc type) {
    return switch (TypeKind.from(type)) {
      case LONG -> graph.longConstant(-1);
      case DOUBLE -> graph.doubleConstant(-1);
      case INT, CHAR -> graph.intConstant(-1);
      case BOOLEAN -> graph.intConstant(0);
      default -> graph.object(null);
    };
  }

  /** Runs a copy of a builtin's node on its operands. So a new builtin needs nothing here. */
  Typed applyCopy(PrimitiveNode node) {
    List<Typed.Tagged> operands = new ArrayList<>();
    for (Expr operand : node.recipe().operands()) {
      if (!(operand instanceof ConstantNode)) {
        operands.add(convert.exact(method.expressions.value(operand)));
      }
    }
    int group = MethodPlan.GROUP;
    for (int first = 0; first < operands.size(); first += group) {
      Op[] arguments = new Op[2 * group + 1];
      for (int i = 0; i < group; i++) {
        Typed.Tagged value =
            first + i < operands.size() ? operands.get(first + i) : convert.immediate(0);
        arguments[i] = value.ref();
        arguments[group + i] = value.word();
      }
      arguments[2 * group] = method.machine;
      graph.use(Members.Stash.push, Impact.STAYS, arguments);
    }
    Op copy = graph.object(NodeCopy.of(node));
    return method.returned(
        method.useUnblamed(
            Members.SlowPaths.apply, begin(node, Impact.WRITES), copy, method.machine));
  }
}
