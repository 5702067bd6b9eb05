package dev.tagalong.lab;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.tagalong.encoding.FloatEncodings;
import dev.tagalong.lab.cc.CcCommand;
import dev.tagalong.lab.emit.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code advise} says to a user who states their runtime. */
class DecisionTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --pointer-bits=48 --integer-bits=48             | self1 nan nun wide boxed | nan
          --pointer-bits=48 --integer-bits=50             | self1 nan wide boxed     | nan
          --pointer-bits=48 --integer-bits=51             | self1 wide boxed         | self1
          --pointer-bits=49 --integer-bits=32             | self1 wide boxed         | self1
          --heap=bump                                     | self1 wide boxed         | self1
          --integer-bits=63 --free-tags=110               | self1 wide boxed         | self1
          --integer-bits=64 --pointer-bits=48 --heap=bump | wide                     | wide
          --width=32 --integer-bits=16                    | self1-32 wide boxed      | self1-32
          """)
  void saysWhichFitAndWhichToTake(String options, String fitting, String take) {
    JsonObject decision = advise(options + " --format=json").json().getAsJsonObject("decision");
    assertEquals(
        fitting,
        decision.getAsJsonArray("options").asList().stream()
            .map(JsonElement::getAsJsonObject)
            .filter(option -> option.get("fits").getAsBoolean())
            .map(option -> option.get("name").getAsString())
            .collect(joining(" ")));
    assertEquals(take, decision.get("take").getAsString());
  }

  @ParameterizedTest
  @CsvSource({
    "10, bump, Take self1",
    "11, bump, Stay boxed",
    "20, mark-sweep, Take self1",
    "21, mark-sweep, Take wide",
    "11, refcount, Take wide"
  })
  void theCheaperABoxTheFewerMissesItBears(int misses, String heap, String verdict)
      throws IOException {
    Path data = folder.resolve("floats");
    Files.writeString(data, "1.1e100\n".repeat(misses) + "1.1\n".repeat(100 - misses));
    Run.of(new AdviseCommand(), "--data", data, "--heap", heap).assertPrints(verdict);
  }

  @Test
  void saysWhatEachGivesUpAndWhereNanBoxingIsUnsafe() {
    advise("--pointer-bits=56")
        .assertPrints("For 56-bit pointers, 61-bit integers and a mark-sweep heap")
        .assertPrints("NaN-boxing (nan) does not fit: it has 48 bits for a pointer")
        .assertPrints("Gives up memory")
        .assertPrints("top byte")
        .assertPrints("pose as a pointer");
    assertFalse(advise("--format=json").json().has("decision"));
  }

  @Test
  void theSuggestedBenchmarkReadsTheSameFloats() throws IOException {
    Path data = Files.writeString(folder.resolve("a.csv"), "id,x\n7,1.5\n8,2.5\n");
    String report =
        Run.of(new AdviseCommand(), "--data", data, "--columns=x", "--heap=refcount").out();
    String arguments = report.replaceFirst("(?s).*tagalong bench cc ([^\n]*).*", "$1");
    Run.of(new CcCommand(), (Object[]) (arguments + " --output=" + folder).split(" ", -1))
        .assertPrints("Wrote");
    assertEquals("0x1.8p0\n0x1.4p1\n", Files.readString(folder.resolve("data.txt")));
  }

  @Test
  void emitsWhatItChose() {
    assertEquals(
        Language.C.emit(FloatEncodings.NAN),
        advise("--pointer-bits=48 --integer-bits=32 --emit=c").out());
    assertEquals(Language.C.emit(FloatEncodings.SELF1), advise("--heap=refcount --emit=c").out());
    advise("--integer-bits=64 --emit=c").assertFails("needs no code: Take wide");
  }

  @Test
  void rejectsWhatNoRuntimeHas() {
    advise("--pointer-bits=65").assertFails("from 0 to the word's 64");
    advise("--integer-bits=61 --width=32").assertFails("from 0 to the word's 32");
    advise("--integer-bits=63 --free-tags=2").assertFails("no room for pointers and 63-bit");
    advise("--heap=mark-swep").assertFails("did you mean mark-sweep");
    advise("--heap=bump --floats=nan --emit=c").assertFails("takes no program, data or limits");
  }

  private static Run advise(String options) {
    return Run.of(new AdviseCommand(), (Object[]) options.split(" ", -1));
  }
}
