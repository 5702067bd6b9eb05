package dev.tagalong.processor;

import java.util.Set;
import java.util.function.IntFunction;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** Generates the subclasses that the annotation {@code Shapes} describes. */
@SupportedAnnotationTypes("dev.tagalong.runtime.Shapes")
public final class ShapeProcessor extends SourceProcessor {
  /** How many values lie in fields. Any others lie in arrays. */
  private static final int INLINE = 9;

  /** For the compiler's service loader. */
  public ShapeProcessor() {}

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    for (TypeElement annotation : annotations) {
      for (Element base : round.getElementsAnnotatedWith(annotation)) {
        write(base + "Shapes", source(base));
      }
    }
    return false;
  }

  private static String source(Element base) {
    VariableElement head =
        ElementFilter.constructorsIn(base.getEnclosedElements())
            .getFirst()
            .getParameters()
            .getFirst();
    boolean neverChanges =
        base.getAnnotationMirrors().stream()
            .anyMatch(mirror -> mirror.toString().endsWith("Shapes(constant=true)"));
    String fieldMark = neverChanges ? "@CompilationFinal" : "";
    return """
        package PACKAGE;

        import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;

        @SuppressWarnings("all")
        public final class BASEShapes {
          public static final int INLINE = COUNT;

        %s%s
          public static class WideWords extends WordsCOUNT {
            ARRAY final long[] words;
            ARRAY final Object[] refs;
            WideWords(HEAD head, int size) { super(head); words = new long[size - COUNT]; refs = new Object[size - COUNT]; }
          }

          public static class WideBoxes extends BoxesCOUNT {
            ARRAY final Object[] refs;
            WideBoxes(HEAD head, int size) { super(head); refs = new Object[size - COUNT]; }
          }

        %s%s%s}
        """
        .formatted(
            family("Words", "FIELD public long word%1$d; FIELD public Object ref%1$d;"),
            family("Boxes", "FIELD public Object ref%1$d;"),
            accessors("long", "Word", "Words", "word"),
            accessors("Object", "Ref", "Words", "ref"),
            accessors("Object", "Box", "Boxes", "ref"))
        .replace("PACKAGE", base.getEnclosingElement().toString())
        .replace("BASE", base.getSimpleName())
        .replace("HEAD", head.asType().toString())
        .replace("COUNT", Integer.toString(INLINE))
        .replace("FIELD", fieldMark)
        .replace("ARRAY", neverChanges ? fieldMark + "(dimensions = 1)" : "");
  }

  /** A chain of classes that each add one value to the one before, and their factory. */
  private static String family(String name, String fields) {
    return eachIndex(
            i ->
                "  public static class %1$s%2$d extends %3$s { %4$s public %1$s%2$d(HEAD head) { super(head); } }\n"
                    .formatted(name, i + 1, i == 0 ? "BASE" : name + i, fields.formatted(i)))
        + """
          static BASE allocate%1$s(HEAD head, int size) {
            switch (size) {
              case 0: return new BASE(head);
        %2$s      default: return new Wide%1$s(head, size);
            }
          }
        """
            .formatted(
                name,
                eachIndex(
                    i -> "      case %2$d: return new %1$s%2$d(head);\n".formatted(name, i + 1)));
  }

  private static String accessors(String type, String name, String family, String field) {
    IntFunction<String> place = i -> "((%s%d) holder).%s%d".formatted(family, i + 1, field, i);
    return """
          static %1$s get%2$s(BASE holder, int index) {
            switch (index) {
        %4$s      default: return %3$s;
            }
          }

          static void set%2$s(BASE holder, int index, %1$s value) {
            switch (index) {
        %5$s      default: %3$s = value;
            }
          }
        """
        .formatted(
            type,
            name,
            "((Wide%s) holder).%ss[index - COUNT]".formatted(family, field),
            eachIndex(i -> "      case %d: return %s;\n".formatted(i, place.apply(i))),
            eachIndex(i -> "      case %d: %s = value; return;\n".formatted(i, place.apply(i))));
  }

  private static String eachIndex(IntFunction<String> text) {
    return each(INLINE, text);
  }
}
