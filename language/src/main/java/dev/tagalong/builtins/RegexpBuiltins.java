package dev.tagalong.builtins;

import dev.tagalong.nodes.Builtin;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.SchemeString;
import dev.tagalong.runtime.TypeName;
import dev.tagalong.runtime.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** The JDK's regular expressions, into which SRFI 115 translates its own. */
final class RegexpBuiltins {
  private RegexpBuiltins() {}

  @TypeName("a compiled pattern")
  record Compiled(Pattern pattern) {}

  /** The pattern, or else a string that says what is wrong with it. */
  @Builtin("%regexp-compile")
  static Object compile(SchemeString source) {
    try {
      return new Compiled(Pattern.compile(source.toString()));
    } catch (PatternSyntaxException e) {
      return SchemeString.of(e.getDescription());
    }
  }

  @Builtin("%regexp-subject")
  static RegexpSubject subject(SchemeString text, int start, int end) {
    return new RegexpSubject(text.codePoints, start, end);
  }

  /** A vector of the start and end of each group, false for one that took no part; or false. */
  @Builtin("%regexp-match")
  static Object match(
      Values values, Compiled compiled, RegexpSubject subject, int from, boolean whole) {
    Matcher matcher = compiled.pattern.matcher(subject);
    try {
      boolean found = whole ? matcher.matches() : matcher.find(subject.offsetOf(from));
      if (matcher.hitEnd()) {
        subject.confirmLength(from);
      }
      return found ? values.vector(bounds(matcher, subject)) : false;
    } catch (RegexpSubject.Widened _) {
      return match(values, compiled, subject, from, whole);
    } catch (StackOverflowError _) {
      throw SchemeError.of("a regular expression repeated a group of varying length too often")
          .withHint("repeat a character set instead, or match the text a piece at a time");
    }
  }

  private static List<Object> bounds(Matcher matcher, RegexpSubject subject) {
    List<Object> bounds = new ArrayList<>();
    for (int group = 0; group <= matcher.groupCount(); group++) {
      boolean matched = matcher.start(group) >= 0;
      bounds.add(matched ? (Object) (long) subject.indexOf(matcher.start(group)) : false);
      bounds.add(matched ? (Object) (long) subject.indexOf(matcher.end(group)) : false);
    }
    return bounds;
  }
}
