package dev.tagalong.jmh;

import dev.tagalong.encoding.FloatEncoding;
import dev.tagalong.encoding.FloatEncodings;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/**
 * The cost per float of each encoding by itself, with no interpreter around it. The floats lie
 * between 2^-14 and 2^14, so only {@code mantissa} and {@code boxed} reach the heap; {@code jvm}
 * would be the same code as {@code boxed}.
 *
 * <p>Tagalong compiles an encoding's constants into the code. To match that, each fork holds one
 * encoding in a static final field and lets the JIT trust final instance fields.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(EncodingCost.FLOATS)
@Warmup(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 6, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgsAppend = {
      "-XX:+UnlockExperimentalVMOptions",
      "-XX:+TrustFinalNonStaticFields",
      "-XX:+UseParallelGC",
      // A growing heap would charge the encodings that allocate for the kernel's page faults.
      "-Xms512m",
      "-Xmx512m",
      "-XX:+AlwaysPreTouch"
    })
public class EncodingCost {
  /** Too many for a branch predictor to learn by heart. */
  static final int FLOATS = 1 << 16;

  private static final String PROPERTY = "tagalong.jmh.encoding";

  @Param({
    "self1",
    "self2",
    "self2z",
    "self3",
    "self4",
    "mantissa",
    "nan",
    "nun",
    "ruby",
    "spur",
    "boxed",
    "self1-32",
    "self2-32"
  })
  public String encoding;

  private final long[] floats = new long[FLOATS];
  private final long[] words = new long[FLOATS];
  private final HeapFloat[] heap = new HeapFloat[FLOATS];

  private record HeapFloat(long bits) {}

  /** Initialised on first use, after {@link #prepare} has named the encoding. */
  private static final class Chosen {
    static final FloatEncoding ENCODING = FloatEncodings.parse(System.getProperty(PROPERTY));

    /** Any word that is not a float serves to say "on the heap". */
    static final long HEAP_WORD = heapWord();

    private static long heapWord() {
      long word = -1;
      while (ENCODING.isFloat(word)) {
        word--;
      }
      return word;
    }
  }

  @Setup
  public void prepare() {
    System.setProperty(PROPERTY, encoding);
    if (!Chosen.ENCODING.equals(FloatEncodings.parse(encoding))) {
      throw new IllegalStateException("each encoding needs its own JVM; do not run with -f 0");
    }
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < FLOATS; i++) {
      double magnitude = Math.scalb(random.nextDouble(1, 2), random.nextInt(-14, 14));
      double value = random.nextBoolean() ? magnitude : -magnitude;
      long bits =
          Chosen.ENCODING.width() == Long.SIZE
              ? Double.doubleToRawLongBits(value)
              : Integer.toUnsignedLong(Float.floatToRawIntBits((float) value));
      floats[i] = bits;
      words[i] =
          Chosen.ENCODING.isImmediate(bits) ? Chosen.ENCODING.encode(bits) : Chosen.HEAP_WORD;
      heap[i] = new HeapFloat(bits);
    }
  }

  /** From a float to a word, or to a new heap float. */
  @Benchmark
  public void encode(Blackhole sink) {
    for (long bits : floats) {
      if (Chosen.ENCODING.isImmediate(bits)) {
        sink.consume(Chosen.ENCODING.encodeCanonical(bits));
      } else {
        sink.consume(new HeapFloat(bits));
      }
    }
  }

  /** Whether a word is a float of either kind. */
  @Benchmark
  public void test(Blackhole sink) {
    for (long word : words) {
      sink.consume(Chosen.ENCODING.isFloat(word) || word == Chosen.HEAP_WORD);
    }
  }

  /** From a word, or the heap float that it stands for, to the float. */
  @Benchmark
  public void decode(Blackhole sink) {
    for (int i = 0; i < FLOATS; i++) {
      long word = words[i];
      sink.consume(Chosen.ENCODING.isFloat(word) ? Chosen.ENCODING.decode(word) : heap[i].bits());
    }
  }
}
