package dev.tagalong.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** HotSpot says nothing of a command whose method has been renamed, and merely runs more slowly. */
class CompileCommandsTest {
  private static final Pattern METHOD =
      Pattern.compile("CompileCommand=\\w+,(dev\\.tagalong[\\w.]+)::(\\w*)(\\*?)");

  @Test
  void theLaunchersOptionsNameMethodsThatExist() throws Exception {
    String options =
        Files.readString(Tagalong.ROOT.resolve("component/src/image/conf/jvm.options"));
    List<MatchResult> commands = METHOD.matcher(options).results().toList();
    assertFalse(commands.isEmpty());
    for (MatchResult command : commands) {
      Class<?> owner = Class.forName(command.group(1), false, getClass().getClassLoader());
      String name = command.group(2) + (command.group(3).isEmpty() ? "" : ".*");
      assertTrue(
          Stream.of(owner.getDeclaredMethods()).anyMatch(method -> method.getName().matches(name)),
          command.group());
    }
  }
}
