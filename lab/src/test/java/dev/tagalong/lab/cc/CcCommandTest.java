package dev.tagalong.lab.cc;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.tagalong.lab.Run;
import dev.tagalong.lab.emit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

class CcCommandTest {
  private static final String CUSTOM = "self:3000000000000000:4:3+6";

  @TempDir Path folder;
  private Tools tools;

  @BeforeEach
  void findTools() {
    tools = new Tools(folder);
  }

  @Test
  void buildsAndTimesEachEncodingWithTheUsersFlags() throws IOException {
    tools.needC("");
    JsonObject report =
        cc(
                Map.of("CFLAGS", "-O2 " + Tools.STRICT),
                "--floats=" + CUSTOM + ",boxed",
                "--repetitions=1",
                "--live-fields=1e4",
                "--format=json")
            .json();
    assertTrue(report.get("resultsAgree").getAsBoolean());
    assertEquals("boxed", report.get("baseline").getAsString());
    assertEquals(
        "cc -O2 " + Tools.STRICT,
        report.getAsJsonObject("environment").get("command").getAsString());
    List<JsonObject> runs =
        report.getAsJsonArray("runs").asList().stream().map(JsonElement::getAsJsonObject).toList();
    assertEquals(
        List.of(CUSTOM, "boxed"), runs.stream().map(r -> r.get("floats").getAsString()).toList());
    for (JsonObject run : runs) {
      assertTrue(run.get("seconds").getAsDouble() > 0);
      assertEquals(18, run.getAsJsonArray("kernels").size());
      assertEquals(tools.attempt("command -v size").status() == 0, run.has("codeBytes"));
    }
    for (String count : List.of("allocatedBytes", "heapFloats")) {
      assertTrue(
          runs.get(0).get(count).getAsLong() < runs.get(1).get(count).getAsLong() / 2, count);
    }
  }

  @Test
  void reportsRatiosAndWhoWon() throws IOException {
    Map<String, String> compiler =
        pretendCompiler(
            """
            case $floats-$1 in
              *nan*-trees | *nan*-queens) echo 7 0.004 0 0 ;;
              *nan*) echo 7 0.0005 0 0 ;;
              *) echo 7 0.002 1000 10 ;;
            esac
            """);
    cc(compiler, "--floats=boxed,nan", "--repetitions=2")
        .assertPrints("As bytecode, time vs boxed:")
        .assertPrints("As direct C with 250,000 fields alive")
        .assertPrints("nan 0.25x 0.25x 0.25x 0.25x 2.00x 2.00x\n")
        .assertPrints("boxed 18.0 kB 180 unknown\n")
        .assertPrints("nan 1.00 ms 0.50x 0.50-0.50")
        .assertPrints("Results agree.")
        .assertPrints("On floats in data, nan won: it took 75% less time than boxed.")
        .assertPrints("On pointers and fixnums, boxed won: it took 50% less time than nan.");
  }

  @Test
  void timesTheUsersFloatsOnTheirKindOfHeap() throws IOException {
    tools.write("mine.csv", "id,x\n1,1.5\n2,1e100\n");
    Map<String, String> compiler =
        pretendCompiler(
            """
            grep -q COUNTS_REFERENCES collector.h && [ "$(wc -l < data.txt)" -eq 2 ] || exit 1
            case $floats-$1 in *wide*-data) echo 7 0.001 0 0 ;; *) echo 7 0.002 0 0 ;; esac
            """);
    String data = "--data=" + folder.resolve("mine.csv");
    cc(compiler, "--floats=boxed,wide", "--heap=refcount", data, "--columns=x", "--repetitions=2")
        .assertPrints("nbody data trees")
        .assertPrints("from column x")
        .assertPrints("On your floats, wide won: it took 50% less time than boxed.");
  }

  @Test
  void aLongFileIsSampledFromEndToEndInRuns() throws IOException {
    double[] floats =
        written(IntStream.range(0, 200_000).mapToObj(n -> n + ".5\n").collect(joining()));
    assertEquals(50_000, floats.length);
    assertEquals(99, floats[199] - floats[100]);
    assertEquals(100_000, DoubleStream.of(floats).average().orElseThrow(), 10_000);
  }

  @Test
  void aHistogramIsDrawnFromByItsCounts() throws IOException {
    double[] floats =
        written(
            "# tagalong float histogram\n3ff0000000000000 3000000000\n0000000000000000 1000000000");
    assertEquals(0.75, DoubleStream.of(floats).average().orElseThrow(), 0.01);
  }

  private double[] written(String data) throws IOException {
    tools.write("mine", data);
    cc(Map.of(), "--floats=nan", "--data=" + folder.resolve("mine"), "--output=" + folder)
        .assertPrints("Wrote");
    return Files.readAllLines(folder.resolve("data.txt")).stream()
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  @Test
  void failsWhenResultsDiffer() throws IOException {
    String encodings =
        "case $floats-$1 in *nun*-nbody) echo 7.0001 0.1 0 0 ;; *) echo 7 0.1 0 0 ;; esac";
    Run run =
        cc(pretendCompiler(encodings), "--floats=self1,nun", "--repetitions=1", "--format=json");
    assertEquals(1, run.status());
    assertFalse(
        JsonParser.parseString(run.out()).getAsJsonObject().get("resultsAgree").getAsBoolean());
    assertTrue(
        run.err().contains("nbody as bytecode: nun gave 7.0001, and self1 gave 7"), run.err());

    String modes = "case $1-$2 in sparse-bytecode) echo 0 0.1 0 0 ;; *) echo 7 0.1 0 0 ;; esac";
    run =
        cc(pretendCompiler(modes), "--floats=self1", "--repetitions=1")
            .assertPrints("RESULTS DIFFER");
    assertTrue(
        run.err().contains("sparse as bytecode gave 0, and sparse as direct C gave 7"), run.err());
  }

  @Test
  void saysWhatIsWrongWithTheCompiler() throws IOException {
    cc(Map.of("CC", folder.resolve("missing").toString())).assertFails("no C compiler");
    cc(pretendCompiler("echo out of memory; exit 1"), "--floats=nan")
        .assertFails("nan failed on fibfp as direct C");
    cc(Map.of("CC", "true")).assertFails("does not run here");
    tools.needC("");
    cc(Map.of("CFLAGS", "--no-such-flag")).assertFails("`cc --no-such-flag` cannot build");
  }

  @Test
  void refusesWhatItCannotTime() {
    cc(Map.of(), "--floats=jvm").assertFails("no counterpart in C");
    cc(Map.of(), "--floats=slef1").assertFails("did you mean self1");
    cc(Map.of(), "--floats=self:0:4:0+1+2+3+4+5+6").assertFails("too many tags");
    cc(Map.of(), "--floats=self1,self1-32").assertFails("time them apart");
    cc(Map.of(), "--floats=nan", "--width=32").assertFails("nan has 64-bit words");
    cc(Map.of(), "--floats=wdie").assertFails("did you mean wide");
    cc(Map.of(), "--heap=refcounts").assertFails("did you mean refcount");
    cc(Map.of(), "--columns=x").assertFails("applies only to --data");
    cc(Map.of(), "--data=" + folder.resolve("missing")).assertFails("cannot read");
    cc(Map.of(), "--width=16").assertFails("64 or 32");
    cc(Map.of(), "--repetitions=0").assertFails("from 1 to 1000");
    cc(Map.of(), "--live-fields=0.5").assertFails("a whole number");
  }

  @Command(name = "bench", subcommands = CcCommand.class)
  static final class Bench {
    @Option(names = "--floats")
    String floats = "";
  }

  @Test
  void optionsBeforeTheCommandAreNotIgnored() {
    String output = "--output=" + folder;
    Run.of(new Bench(), "--floats=nan", "cc", output).assertFails("its options go after cc");
    Run.of(new Bench(), "cc", "--floats=nan", output).assertPrints("Wrote");
  }

  @Test
  void splitsFlagsAsAShellDoes() {
    assertEquals(
        List.of("-O2", "-I/my files", "-DNAME=\"$x\""),
        Toolchain.words(" -O2\t-I\"/my files\" '-DNAME=\"$x\"' "));
  }

  @Test
  void theOutputBuildsAndRunsWithMakeAlone() throws IOException {
    tools.needC("");
    tools.need("make");
    Map<String, String> noCompiler = Map.of("CC", folder.resolve("missing").toString());
    cc(noCompiler, "--output=" + folder.resolve("my board"), "--floats=self2-32,boxed")
        .assertPrints("make run");
    String make =
        "cd 'my board' && ROUNDS=1 LIVE_FIELDS=9 TURN_SECONDS=0 make -s run CC=cc CFLAGS=-Werror";
    String table = String.join("\n", tools.run(make));
    assertTrue(table.contains("direct, with 9 fields alive: time vs boxed-32"), table);
    assertTrue(table.contains("MB  self2-32") && table.contains("Results agree."), table);

    Path kernels = folder.resolve("my board/kernels.scm");
    Files.writeString(kernels, Files.readString(kernels).replace("(fib 25.)", "(fib 5.)"));
    Tools.Outcome outcome =
        tools.attempt("ROUNDS=1 TURN_SECONDS=0 LIVE_FIELDS=0 sh 'my board/run.sh' bin/boxed-32");
    assertTrue(
        outcome.status() != 0 && outcome.output().contains("gives 5 on fibfp"), outcome.output());
  }

  @Test
  void theOutputHasBothWidthsAndReplacesNothing() throws IOException {
    String output = "--output=" + folder;
    tools.write("main.c", "mine");
    cc(Map.of(), output).assertFails("main.c exists with other contents");
    assertEquals(List.of("main.c", "mine"), tools.run("ls; cat main.c"));

    Files.delete(folder.resolve("main.c"));
    assertEquals(cc(Map.of(), output), cc(Map.of(), output).assertPrints("Wrote"));
    assertTrue(
        tools
            .run("ls floats")
            .containsAll(
                List.of("boxed.h", "nun.h", "wide.h", "boxed-32.h", "wide-32.h", "self1-32.h")));
  }

  /** A compiler whose programs run this script, with the header's name in {@code $floats}. */
  private Map<String, String> pretendCompiler(String script) throws IOException {
    tools.write("program.sh", "[ -n \"$floats\" ] || { echo 64 Pretend; exit; }\n" + script);
    tools.write(
        "compiler.sh",
        """
        for word; do
          case $word in -DFLOATS=*) floats=${word#*=} ;; esac
          [ "$previous" = -o ] && output=$word
          previous=$word
        done
        { echo '#!/bin/sh'; echo "floats=$floats"; cat "${0%/*}/program.sh"; } > "$output"
        chmod +x "$output"
        """);
    return Map.of("CC", "sh '" + folder.resolve("compiler.sh") + "'");
  }

  private static Run cc(Map<String, String> environment, Object... arguments) {
    return Run.of(new CcCommand(environment), arguments);
  }
}
