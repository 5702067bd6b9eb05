package dev.tagalong;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String BASE = "dev.tagalong";

  /** Each package may use only those before it. The empty name is the base package. */
  private static final List<String> LAYERS =
      List.of(
          "encoding",
          "probe",
          "runtime",
          "numbers",
          "reader",
          "io",
          "ir",
          "context",
          "expander",
          "optimizer",
          "nodes",
          "builtins",
          "compiler",
          "bytecode",
          "eval",
          "interop",
          "",
          "script");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/processor/"))
          .importPackages(BASE);

  @Test
  void dependenciesPointOneWay() {
    List<String> upward = new ArrayList<>();
    for (JavaClass type : CLASSES) {
      for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
        JavaClass target = dependency.getTargetClass().getBaseComponentType();
        if (target.getPackageName().startsWith(BASE) && layer(target) > layer(type)) {
          upward.add(dependency.getDescription());
        }
      }
    }
    assertEquals(List.of(), upward);
  }

  @Test
  void subpackagesFormNoCycle() {
    SlicesRuleDefinition.slices().matching(BASE + ".(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void encodingsArePlainJava() {
    classes()
        .that()
        .resideInAPackage(BASE + ".encoding")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(BASE + ".encoding", "java..", "org.jspecify..")
        .check(CLASSES);
  }

  private static int layer(JavaClass type) {
    String name = type.getPackageName().replaceFirst("^dev\\.tagalong\\.?(\\w*).*", "$1");
    assertTrue(LAYERS.contains(name), type.getPackageName() + " has no place among the layers");
    return LAYERS.indexOf(name);
  }
}
