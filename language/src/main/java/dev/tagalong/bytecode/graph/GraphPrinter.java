package dev.tagalong.bytecode.graph;

import java.lang.classfile.Opcode;
import java.lang.classfile.TypeKind;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The typed form as text. A value's letter gives its type: {@code i} for an int, {@code w} for a
 * long, be it an integer or a word, {@code d} for a raw float, and {@code r} for a reference.
 */
public final class GraphPrinter {
  private final StringBuilder text = new StringBuilder();
  private final IdentityHashMap<Op, String> names = new IdentityHashMap<>();
  private final Set<Exit> exits = new LinkedHashSet<>();

  private GraphPrinter() {}

  public static String print(Graph graph) {
    GraphPrinter printer = new GraphPrinter();
    for (BasicBlock block : graph.blocks()) {
      printer.print(block);
    }
    for (Exit exit : printer.exits) {
      printer.line("exit" + exit.index + printer.list(exit.values), exit.destination.toString());
    }
    return printer.text.toString();
  }

  private void print(BasicBlock block) {
    line((block.isLoopHead ? "loop " : "") + label(block) + list(block.parameters) + ":", null);
    for (Op parameter : block.parameters) {
      if (parameter.remark != null) {
        line("  " + name(parameter), parameter.remark);
      }
    }
    for (Op op : block.ops) {
      String description = describe(op, block);
      line("  " + (op.kind == TypeKind.VOID ? "" : name(op) + " = ") + description, op.remark);
    }
  }

  private void line(String code, @Nullable String remark) {
    text.append(remark == null ? code : "%-40s ; %s".formatted(code, remark)).append('\n');
  }

  private String describe(Op op, BasicBlock block) {
    String operands = list(Arrays.asList(op.operands));
    if (op.exit() instanceof Exit exit) {
      exits.add(exit);
      String test =
          op instanceof Op.Guard guard ? "guard " + describe(guard.condition) + " else " : "";
      return test + "exit" + exit.index;
    } else if (op instanceof Op.Fork fork) {
      return "if %s then %s else %s"
          .formatted(
              describe(fork.condition),
              label(block.successors.getFirst()),
              label(block.successors.getLast()));
    } else if (op instanceof Op.Compute step) {
      return operation(step) + operands;
    }
    return (op instanceof Op.Goto ? "goto " + label(block.successors.getFirst()) : "return")
        + operands;
  }

  private static String operation(Op.Compute op) {
    if (op.subject instanceof Member member) {
      return (op.opcode == Opcode.PUTFIELD ? "set " : "") + member;
    } else if (op.subject instanceof Class<?> type) {
      return op.opcode == Opcode.CHECKCAST
          ? "as " + type.getSimpleName()
          : "new " + type.getSimpleName() + "[]";
    }
    return switch (op.opcode) {
      case AALOAD -> "element";
      case AASTORE -> "set element";
      default -> op.opcode.name().toLowerCase(Locale.ROOT);
    };
  }

  private String describe(Condition condition) {
    String test =
        switch (condition.test()) {
          case EQUAL -> " = ";
          case LESS -> " < ";
          case AT_MOST -> " <= ";
          case INSTANCE -> " is " + Objects.requireNonNull(condition.type()).getSimpleName();
        };
    return (condition.sense() ? "" : "not ")
        + name(condition.left())
        + test
        + (condition.right() instanceof Op right ? name(right) : "");
  }

  private static String label(BasicBlock block) {
    return "b" + block.position;
  }

  private String list(List<Op> ops) {
    return ops.isEmpty()
        ? ""
        : ops.stream().map(this::name).collect(Collectors.joining(", ", "(", ")"));
  }

  private String name(Op op) {
    if (op instanceof Op.Constant constant) {
      return constant.kind != TypeKind.REFERENCE || constant.value == null
          ? String.valueOf(constant.value)
          : "<" + constant.declaredType().getSimpleName() + ">";
    }
    String letter =
        switch (op.kind) {
          case INT -> "i";
          case LONG -> "w";
          case DOUBLE -> "d";
          default -> "r";
        };
    return names.computeIfAbsent(op, unused -> letter + names.size());
  }
}
