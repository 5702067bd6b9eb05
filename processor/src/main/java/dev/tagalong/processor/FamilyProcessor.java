package dev.tagalong.processor;

import java.util.Set;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** Writes the sources that the annotation {@code Generates} asks for. */
@SupportedAnnotationTypes("dev.tagalong.runtime.Generates")
public final class FamilyProcessor extends SourceProcessor {
  /** For the compiler's service loader. */
  public FamilyProcessor() {}

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    for (TypeElement annotation : annotations) {
      for (Element marked : round.getElementsAnnotatedWith(annotation)) {
        String home = marked.getEnclosingElement().toString();
        if (marked.getAnnotationMirrors().toString().contains("ARITIES")) {
          writeIn(home, "CallArities", AritySource.calls());
          writeIn(home, "EntryFields", AritySource.fields());
        } else {
          writeIn(home, "RecordShapes", RecordSource.shapes());
        }
      }
    }
    return false;
  }

  private void writeIn(String home, String name, String declaration) {
    write(home + "." + name, "package " + home + ";\n\n@SuppressWarnings(\"all\")\n" + declaration);
  }
}
