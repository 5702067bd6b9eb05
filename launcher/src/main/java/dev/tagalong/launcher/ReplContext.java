package dev.tagalong.launcher;

import dev.tagalong.cli.SchemeRunner;
import dev.tagalong.interop.ReplQuestions;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;

/** What a REPL can learn of its context, without running any code there. */
final class ReplContext {
  private final Context context;
  private final Value environment;

  /** To be made before any other code can redefine {@code interaction-environment}. */
  ReplContext(Context context) {
    this.context = context;
    this.environment = context.eval(SchemeRunner.LANGUAGE, "(interaction-environment)");
  }

  /** A copy, since the keys themselves deny that they contain the name of a macro. */
  Set<String> visibleNames() {
    return Set.copyOf(environment.getMemberKeys());
  }

  Set<String> definedNames() {
    return Set.copyOf(context.getBindings(SchemeRunner.LANGUAGE).getMemberKeys());
  }

  /** The libraries that have been defined or imported, and are not bundled. */
  List<String> ownLibraries() {
    return texts(ask("own libraries", ""));
  }

  List<String> exportsOf(String library) {
    return texts(ask("exports", library));
  }

  List<String> expansionOf(String code) {
    return texts(ask("expansion", code));
  }

  /** The value as it is written, with a note in place of the rest if it is huge. */
  String abbreviate(Value value) {
    String text = value.isHostObject() ? value.toString() : ask("abbreviate", value).asString();
    if (text.codePointCount(0, text.length()) <= ReplQuestions.LONGEST_VALUE) {
      return text;
    }
    return text.substring(0, text.offsetByCodePoints(0, ReplQuestions.LONGEST_VALUE))
        + "...\n; cut short; the whole value is *1";
  }

  private Value ask(String question, Object subject) {
    return environment.getMember(ReplQuestions.MEMBER).execute(question, subject);
  }

  private static List<String> texts(Value array) {
    return LongStream.range(0, array.getArraySize())
        .mapToObj(index -> array.getArrayElement(index).asString())
        .toList();
  }
}
