package dev.tagalong.processor;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** One {@code @Builtin} method, and the source of the node that calls it. */
final class BuiltinMethod {
  static final String ANNOTATION = "dev.tagalong.nodes.Builtin";
  private static final String EXPR = "dev.tagalong.nodes.Expr";
  private static final Map<String, String> INJECTED =
      Map.of(
          "dev.tagalong.runtime.Values",
          "values()",
          "dev.tagalong.context.SchemeContext",
          "context()",
          "dev.tagalong.context.Machine",
          "machine()");

  private final ExecutableElement method;

  /** For each parameter, the expression that computes it in the node. */
  private final List<String> arguments = new ArrayList<>();

  private int required;
  private int fixed;
  private boolean hasRest;

  /**
   * Reads a method's signature.
   *
   * @throws IllegalArgumentException if it cannot be a builtin
   */
  BuiltinMethod(ExecutableElement method) {
    this.method = method;
    if (!method.getModifiers().contains(Modifier.STATIC)
        || method.getModifiers().contains(Modifier.PRIVATE)) {
      throw new IllegalArgumentException("a builtin must be static and not private");
    }
    for (VariableElement parameter : method.getParameters()) {
      arguments.add(argument(parameter));
    }
    boolean isPublic =
        method.getModifiers().contains(Modifier.PUBLIC)
            && method.getEnclosingElement().getModifiers().contains(Modifier.PUBLIC);
    String home = method.getEnclosingElement().getEnclosingElement().toString();
    if (!isFactory() && !hasRest && !isPublic && !home.equals(BuiltinProcessor.INDEX_PACKAGE)) {
      throw new IllegalArgumentException(
          "bytecode can call a builtin of a subpackage only if it is public");
    }
  }

  private String argument(VariableElement parameter) {
    String type = name(parameter.asType());
    if (INJECTED.containsKey(type)) {
      return INJECTED.get(type);
    }
    if (type.equals("java.lang.Object[]") || type.equals(EXPR + "[]")) {
      hasRest = true;
      return isFactory()
          ? "java.util.Arrays.copyOfRange(operands, %d, operands.length)".formatted(fixed)
          : observed("reportEach", "rest(frame, %d)".formatted(fixed));
    }
    int index = fixed++;
    String value = conversion(parameter, type, "operands[" + index + "]");
    if (annotation(parameter, ANNOTATION + ".Omittable") != null) {
      String absent = parameter.asType().getKind().isPrimitive() ? "-1" : "null";
      return "operands.length > %d ? %s : %s"
          .formatted(index, value, type.equals("boolean") ? "false" : absent);
    }
    required = fixed;
    return value;
  }

  private String conversion(VariableElement parameter, String type, String operand) {
    return switch (type) {
      case EXPR -> operand;
      case "java.lang.Object" -> observed("report", operand + ".executeObject(frame)");
      case "boolean" -> operand + ".executeTest(frame)";
      case "long" -> "integer(frame, " + operand + ")";
      case "double" -> observed("computed", "real(frame, " + operand + ")");
      case "int" -> (isChar(parameter) ? "character" : "index") + "(frame, " + operand + ")";
      default -> {
        AnnotationMirror typeName =
            parameter.asType() instanceof DeclaredType declared
                ? annotation(declared.asElement(), "dev.tagalong.runtime.TypeName")
                : null;
        if (typeName == null) {
          throw new IllegalArgumentException(
              type + " needs a @TypeName to be a builtin's parameter");
        }
        yield "instance(frame, %s, %s.class, \"%s\")"
            .formatted(operand, type, member(typeName, "value"));
      }
    };
  }

  List<String> names() {
    return ((List<?>) Objects.requireNonNull(setting("value")))
        .stream().map(name -> (String) ((AnnotationValue) name).getValue()).toList();
  }

  String topic() {
    return method.getEnclosingElement().toString();
  }

  int required() {
    return required;
  }

  boolean isFactory() {
    return name(method.getReturnType()).equals(EXPR);
  }

  /** Lower for the variant to prefer. */
  int rank() {
    return 2 * (hasRest ? 1000 - required : fixed - required) + (isFactory() ? 0 : 1);
  }

  String variant(int id) {
    return "%sGen.variant(%d, %d, %d, %b, %b, %b, %b, %b)"
        .formatted(
            topic(),
            id,
            required,
            fixed,
            hasRest,
            hasRest && !isFactory(),
            isPure(),
            givesFloats(),
            isSet("folds"));
  }

  private boolean isPure() {
    return isFactory() ? !names().getFirst().endsWith("!") : isSet("pure");
  }

  private boolean givesFloats() {
    return method.getReturnType().getKind() == TypeKind.DOUBLE || isSet("floats");
  }

  /** What {@code Variant.method} gives. */
  String signature() {
    StringJoiner parameters = new StringJoiner("", "(", ")");
    for (VariableElement parameter : method.getParameters()) {
      parameters.add(isChar(parameter) ? "C" : Descriptors.of(parameter.asType()));
    }
    String result = isChar(method) ? "C" : Descriptors.of(method.getReturnType());
    return topic() + " " + method.getSimpleName() + " " + parameters + result;
  }

  String factoryCall() {
    return topic() + "." + method.getSimpleName() + "(" + String.join(", ", arguments) + ")";
  }

  String nodeClass(String className) {
    StringJoiner parameters = new StringJoiner(", ");
    StringJoiner names = new StringJoiner(", ");
    for (int i = 0; i < arguments.size(); i++) {
      parameters.add(name(method.getParameters().get(i).asType()) + " p" + i);
      names.add("p" + i);
    }
    String result = name(method.getReturnType());
    boolean inline = isSet("inline");
    return """

          private static final class %1$s extends dev.tagalong.nodes.MethodNode {
            private %1$s(Expr[] operands) {
              super(operands);
            }

            static Expr create(Expr[] operands) {
              return new %1$s(operands);
            }

        %2$s
            %3$s
            private %4$s call(%5$s) {
              try {
                %6$s%7$s.%8$s(%9$s);
              } catch (dev.tagalong.runtime.SchemeError error) {
                throw blame(error);
              }
            }
          }
        """
        .formatted(
            className,
            executeMethods(result, "call(" + String.join(", ", arguments) + ")"),
            inline ? "" : "@com.oracle.truffle.api.CompilerDirectives.TruffleBoundary",
            result,
            parameters,
            result.equals("void") ? "" : "return ",
            topic(),
            method.getSimpleName(),
            names);
  }

  private String executeMethods(String result, String call) {
    return switch (result) {
      case "void" -> override("long execute", call + "; return layout.unspecifiedWord");
      case "boolean" ->
          override("boolean executeTest", "return " + call)
              + override("long execute", "return layout.bool(executeTest(frame))");
      case "double" ->
          override("double executeDouble", "return " + observed("computed", call))
              + override("long execute", "return deliverFloat(frame, executeDouble(frame))");
      case "int" ->
          override(
              "long execute",
              "return layout.%s(%s)".formatted(isChar(method) ? "character" : "fixnum", call));
      case "long" -> override("long execute", "return deliverInteger(frame, " + call + ")");
      case "java.lang.Object" ->
          override("long execute", "return deliver(frame, " + observed("report", call) + ")");
      default -> override("long execute", "return deliver(frame, " + call + ")");
    };
  }

  /** Passes a value through the node's {@code reporter}, if this builtin is float arithmetic. */
  private String observed(String reporter, String value) {
    boolean computes = annotation(method.getEnclosingElement(), ANNOTATION + ".Computes") != null;
    return computes ? reporter + "(" + value + ")" : value;
  }

  private static String override(String signature, String body) {
    return """
            @Override
            public %s(com.oracle.truffle.api.frame.VirtualFrame frame) {
              %s;
            }
        """
        .formatted(signature, body);
  }

  private boolean isSet(String flag) {
    return Boolean.TRUE.equals(setting(flag));
  }

  private @Nullable Object setting(String name) {
    return member(Objects.requireNonNull(annotation(method, ANNOTATION)), name);
  }

  private static boolean isChar(Element element) {
    return annotation(element, ANNOTATION + ".Char") != null;
  }

  /** A type's name without the annotations on it. */
  private static String name(TypeMirror type) {
    return switch (type) {
      case ArrayType array when type.getKind() == TypeKind.ARRAY ->
          name(array.getComponentType()) + "[]";
      case DeclaredType declared -> declared.asElement().toString();
      default -> type.getKind().name().toLowerCase(Locale.ROOT);
    };
  }

  private static @Nullable AnnotationMirror annotation(Element element, String name) {
    return element.getAnnotationMirrors().stream()
        .filter(mirror -> name(mirror.getAnnotationType()).equals(name))
        .findFirst()
        .orElse(null);
  }

  private static @Nullable Object member(AnnotationMirror annotation, String name) {
    return annotation.getElementValues().entrySet().stream()
        .filter(entry -> entry.getKey().getSimpleName().contentEquals(name))
        .map(entry -> entry.getValue().getValue())
        .findFirst()
        .orElse(null);
  }
}
