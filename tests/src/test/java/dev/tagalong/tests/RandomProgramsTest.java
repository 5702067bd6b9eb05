package dev.tagalong.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tagalong.bytecode.Tiering;
import dev.tagalong.tests.reference.Reference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Source;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A random program prints what the reference evaluator does, however its floats are encoded and
 * however it is run. These system properties widen or narrow the search:
 *
 * <ul>
 *   <li>{@code tagalong.seeds}: a count, or a range such as {@code 100-199};
 *   <li>{@code tagalong.seeds.floats}: the one encoding to use, where each seed would take the
 *       next;
 *   <li>{@code tagalong.seeds.graal=false}: leaves out Graal, which takes most of the time.
 * </ul>
 */
class RandomProgramsTest {
  private static final List<String> ENCODINGS = InProcess.encodings().toList();

  /** Each seed takes some of these in turn. */
  private static final List<Map<String, String>> VARIATIONS =
      List.of(
          Map.of("scheme.unbox", "expressions"),
          Map.of("scheme.whole-program", "false"),
          Map.of("scheme.unbox", "locals"),
          Map.of("scheme.capture-every-call", "true"),
          Map.of("scheme.whole-program", "false", "scheme.unbox", "expressions"),
          Map.of("scheme.optimize", "false"));

  private static final Map<String, String> COMPILED_EARLY =
      Map.of(
          "scheme.bytecode", "never",
          "engine.BackgroundCompilation", "false",
          "engine.MultiTier", "false",
          "engine.SingleTierCompilationThreshold", "200",
          "engine.OSRCompilationThreshold", "1024",
          "compiler.Inlining", "false",
          "engine.CompilationFailureAction", "Throw",
          "compiler.DeoptCycleDetectionThreshold", "-1");

  static IntStream seeds() {
    String[] range = System.getProperty("tagalong.seeds", "" + ENCODINGS.size()).split("-", -1);
    return range.length == 1
        ? IntStream.range(0, Integer.parseInt(range[0]))
        : IntStream.rangeClosed(Integer.parseInt(range[0]), Integer.parseInt(range[1]));
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void printsWhatTheReferenceDoes(int seed) throws IOException {
    String text = RandomProgram.generate(seed);
    Path saved = Files.createDirectories(Path.of("target/random")).resolve(seed + ".scm");
    Files.writeString(saved, text);
    Check check = new Check(saved, Reference.run(text).lines().toList());
    assertTrue(check.expected.size() > 1000, "the program shows its results");

    String floats =
        System.getProperty("tagalong.seeds.floats", ENCODINGS.get(seed % ENCODINGS.size()));
    Map<String, String> base = Map.of("scheme.floats", floats, "scheme.whole-program", "true");
    Map<String, String> interpreted = with(base, InProcess.INTERPRETED);
    check.inOwnEngine(interpreted);
    check.inOwnEngine(with(interpreted, VARIATIONS.get((seed + 1) % VARIATIONS.size())));
    for (Map<String, String> tier : bytecodeTiers(base)) {
      check.inOwnEngine(tier);
      check.inOwnEngine(with(tier, VARIATIONS.get(seed % VARIATIONS.size())));
    }
    check.underALimit(with(base, InProcess.AS_BYTECODE));
    check.inSharedEngine(with(base, Map.of("engine.Compilation", "false")));
    if (!"false".equals(System.getProperty("tagalong.seeds.graal"))) {
      // Compiling is slow, so each seed compiles one of its scenes.
      Map<String, String> graal = with(base, Map.of("engine.CompileOnly", "hot" + seed % 7));
      check.inOwnEngine(seed % 5 == 4 ? graal : with(graal, COMPILED_EARLY));
    }
  }

  private static List<Map<String, String>> bytecodeTiers(Map<String, String> base) {
    List<Map<String, String>> tiers = new ArrayList<>();
    for (Tiering.Mode mode : Tiering.Mode.values()) {
      if (mode != Tiering.Mode.NEVER) {
        String name = mode.name().toLowerCase(Locale.ROOT);
        tiers.add(with(base, Map.of("engine.Compilation", "false", "scheme.bytecode", name)));
      }
    }
    return tiers;
  }

  private static Map<String, String> with(Map<String, String> options, Map<String, String> more) {
    Map<String, String> all = new HashMap<>(options);
    all.putAll(more);
    return all;
  }

  private record Check(Path program, List<String> expected) {
    void inOwnEngine(Map<String, String> options) {
      run(Context.newBuilder("scheme").allowExperimentalOptions(true).options(options), options);
    }

    void underALimit(Map<String, String> options) {
      run(
          Context.newBuilder("scheme")
              .allowExperimentalOptions(true)
              .options(options)
              .resourceLimits(InProcess.AMPLE_LIMIT),
          "a limit and " + options);
    }

    /** The later contexts start with code that the first has specialised. */
    void inSharedEngine(Map<String, String> options) {
      try (Engine engine =
          Engine.newBuilder("scheme").allowExperimentalOptions(true).options(options).build()) {
        for (int context = 1; context <= 2; context++) {
          run(Context.newBuilder("scheme").engine(engine), "shared " + context + " " + options);
        }
      }
    }

    private void run(Context.Builder builder, Object how) {
      Source source = InProcess.source(program);
      List<String> actual =
          Reference.respell(InProcess.transcript(builder, source)).lines().toList();
      for (int i = 0; i < Math.min(expected.size(), actual.size()); i++) {
        int line = i + 1;
        assertEquals(
            expected.get(i), actual.get(i), () -> "line " + line + " of " + program + ", " + how);
      }
      assertEquals(expected.size(), actual.size(), "lines of " + program + ", " + how);
    }
  }
}
