package dev.tagalong.lab.cc;

import dev.tagalong.encoding.FloatEncoding;
import dev.tagalong.lab.census.Census;
import dev.tagalong.lab.census.Figures;
import dev.tagalong.lab.census.FloatFormat;
import dev.tagalong.lab.census.FloatSink;
import dev.tagalong.lab.census.Histogram;
import dev.tagalong.lab.data.DataFile;
import dev.tagalong.lab.data.DataOptions;
import dev.tagalong.lab.data.Reading;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * The floats of a data file that the kernel {@code data} works on.
 *
 * @param summary what they are, for the report
 * @param text the file that the runtime reads, in which no NaN has a payload
 */
record UserFloats(Reading reading, String summary, String text) {
  /** DATA_LENGTH in runtime.h. */
  private static final int LENGTH = 50_000;

  /** Order decides how well a branch predicts, so a long file is sampled in runs of neighbours. */
  private static final int RUN = 100;

  static UserFloats read(Path file, DataOptions options, List<Candidate> candidates) {
    Runs runs = new Runs();
    Reading reading = DataFile.read(file, options, runs);
    long total = runs.census.total();
    double[] floats = runs.floats();
    String how =
        total < LENGTH
            ? "repeated in their order, which a branch predictor may learn if they are few"
            : total == LENGTH ? "in their order" : "in runs of " + RUN + " from all over the file";
    if (reading.isHistogram()) {
      for (Candidate candidate : candidates) {
        if (candidate.encoding() instanceof FloatEncoding scheme) {
          Histogram.requireExactFor(scheme);
        }
      }
      floats = draw(runs.census.histogram(FloatFormat.ofWidth(candidates.getFirst().width())));
      how = "in random order, which is the worst for a branch: a histogram records none";
    }
    return new UserFloats(
        reading,
        "The kernel `data` works on the %s of %s, %s."
            .formatted(Figures.count(total, "float"), DataFile.name(file), how),
        DoubleStream.of(floats)
            .mapToObj(Double::toHexString)
            .collect(Collectors.joining("\n", "", "\n")));
  }

  private static double[] draw(Histogram histogram) {
    NavigableMap<Long, Double> byRank = new TreeMap<>();
    long total = 0;
    for (Histogram.Bin bin : histogram.bins()) {
      byRank.put(total, histogram.format().value(bin.bits()));
      total += bin.count();
    }
    return new SplittableRandom(0)
        .longs(LENGTH, 0, total)
        .mapToDouble(rank -> byRank.floorEntry(rank).getValue())
        .toArray();
  }

  /** A reservoir sample of whole runs. Its seed is fixed, so a file always gives the same. */
  private static final class Runs implements FloatSink {
    final Census census = new Census();
    private final SplittableRandom random = new SplittableRandom(0);
    private final List<double[]> kept = new ArrayList<>();
    private final double[] run = new double[RUN];
    private long seen;

    @Override
    public void add(double value, long count) {
      census.add(value, count);
      run[(int) (seen++ % RUN)] = value;
      if (seen % RUN != 0) {
        return;
      }
      if (seen <= LENGTH) {
        kept.add(run.clone());
        return;
      }
      long place = random.nextLong(seen / RUN);
      if (place < kept.size()) {
        kept.set((int) place, run.clone());
      }
    }

    double[] floats() {
      return DoubleStream.concat(
              kept.stream().flatMapToDouble(DoubleStream::of),
              Arrays.stream(run, 0, (int) (seen % RUN)))
          .limit(LENGTH)
          .toArray();
    }
  }
}
