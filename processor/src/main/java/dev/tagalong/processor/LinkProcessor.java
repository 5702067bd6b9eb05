package dev.tagalong.processor;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/**
 * Generates the class {@code Members}, with a constant for each {@code @Linked} member. The
 * bytecode tier names members only through it, so renaming one fails to compile.
 */
@SupportedAnnotationTypes("dev.tagalong.runtime.Linked")
public final class LinkProcessor extends SourceProcessor {
  /** For the compiler's service loader. */
  public LinkProcessor() {}

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    for (TypeElement annotation : annotations) {
      Map<String, StringBuilder> byOwner = new TreeMap<>();
      for (Element member : round.getElementsAnnotatedWith(annotation)) {
        if (!member.getModifiers().contains(Modifier.PUBLIC)) {
          processingEnv
              .getMessager()
              .printError("generated code can only use public members", member);
        }
        byOwner
            .computeIfAbsent(
                member.getEnclosingElement().getSimpleName().toString(),
                unused -> new StringBuilder())
            .append(constant(member));
      }
      StringBuilder source =
          new StringBuilder(
              "package dev.tagalong.bytecode.graph;\n\npublic final class Members {\n");
      byOwner.forEach(
          (owner, constants) ->
              source.append(
                  "  public static final class %s {\n%s  }\n".formatted(owner, constants)));
      write("dev.tagalong.bytecode.graph.Members", source + "}\n");
    }
    return false;
  }

  private static String constant(Element member) {
    Element owner = member.getEnclosingElement();
    String kind =
        switch (member.getKind()) {
          case FIELD -> "GETFIELD";
          case CONSTRUCTOR -> "INVOKESPECIAL";
          default ->
              member.getModifiers().contains(Modifier.STATIC)
                  ? "INVOKESTATIC"
                  : owner.getKind().isInterface() ? "INVOKEINTERFACE" : "INVOKEVIRTUAL";
        };
    return "    public static final Member %s = Member.of(java.lang.classfile.Opcode.%s, \"%s\", \"%s\", \"%s\");\n"
        .formatted(
            member.getKind() == ElementKind.CONSTRUCTOR ? "create" : member.getSimpleName(),
            kind,
            Descriptors.of(owner.asType()),
            member.getSimpleName(),
            Descriptors.of(member.asType()));
  }
}
