package dev.tagalong.bench.twins;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The twins, by the names of their programs. */
public final class Twins {
  private static final Map<String, Supplier<String>> ALL =
      Map.of(
          "fibfp", Fibfp::run,
          "float-records", FloatRecords::run,
          "mbrot", Mbrot::run,
          "nbody", Nbody::run,
          "fft", Fft::run);

  private Twins() {}

  /** The programs that have a twin. */
  public static List<String> names() {
    return ALL.keySet().stream().sorted().toList();
  }

  /** What stands for a program's {@code run}. It gives the result as {@code write} would. */
  public static Optional<Supplier<String>> of(String program) {
    return Optional.ofNullable(ALL.get(program));
  }
}
