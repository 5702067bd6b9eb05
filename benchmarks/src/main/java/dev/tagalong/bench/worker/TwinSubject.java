package dev.tagalong.bench.worker;

import dev.tagalong.bench.results.Run;
import java.util.function.Supplier;

/** A program's twin in plain Java. */
final class TwinSubject implements Subject {
  private final Supplier<String> twin;
  private String result = "";

  TwinSubject(Supplier<String> twin) {
    this.twin = twin;
  }

  @Override
  public boolean isCallable() {
    return true;
  }

  @Override
  public void call(long times) {
    for (long i = 0; i < times; i++) {
      result = twin.get();
    }
  }

  /** A twin has no input, and a test holds its answer to its program's. */
  @Override
  public void check() {}

  @Override
  public Run.Answer answer() {
    return new Run.Answer(result, "", true);
  }
}
