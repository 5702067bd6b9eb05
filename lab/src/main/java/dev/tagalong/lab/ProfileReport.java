package dev.tagalong.lab;

import static dev.tagalong.lab.census.FloatFormat.F64;

import dev.tagalong.cli.Table;
import dev.tagalong.encoding.FloatEncoding;
import dev.tagalong.encoding.FloatEncodings;
import dev.tagalong.lab.advice.Coverage;
import dev.tagalong.lab.census.Figures;
import dev.tagalong.lab.census.Histogram;
import dev.tagalong.lab.census.ProgramObserver.HeapLine;
import dev.tagalong.lab.data.Reading;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What {@code profile} finds; the components are its JSON fields.
 *
 * @param boxed how many floats each encoding allocates; of a program's, only those that it stores
 * @param ranges the finite nonzero floats by the top five bits of their exponent
 * @param outside32BitRange how many floats the 32-bit encodings saw as zero or infinity instead
 */
record ProfileReport(
    String source,
    long floats,
    Map<String, Long> immediate,
    Map<String, Long> boxed,
    long zeros,
    long infinities,
    long nans,
    List<Range> ranges,
    long outside32BitRange,
    @Nullable Heap heap,
    @Nullable Reading data) {

  private static final int ROWS = 32;
  private static final int EXPONENTS_PER_ROW = 64;
  private static final int LINES_SHOWN = 10;

  /** The encodings whose coverage depends on magnitude; each has a column in the range table. */
  private static final List<FloatEncoding> BY_MAGNITUDE =
      Stream.of("self1", "self2", "self2z", "self3", "self4", "ruby", "spur")
          .map(FloatEncodings::parse)
          .toList();

  record Range(String exponentBits, double from, double to, long floats) {}

  /** The count of {@code compare}: it leaves out {@code whileLoading}, before the call of run. */
  record Heap(
      String encoding, String unbox, long floats, long whileLoading, List<HeapLine> lines) {}

  static ProfileReport of(Sample sample, FloatEncoding chosen) {
    Map<String, Long> immediate = new LinkedHashMap<>();
    Map<String, Long> boxed = new LinkedHashMap<>();
    for (List<FloatEncoding> group :
        List.of(FloatEncodings.all64(), FloatEncodings.all32(), List.of(chosen))) {
      for (FloatEncoding encoding : group) {
        immediate.put(encoding.name(), sample.census().immediate(encoding));
        boxed.put(encoding.name(), sample.stored().boxed(encoding));
      }
    }
    Histogram histogram = sample.census().histogram(F64);
    return new ProfileReport(
        sample.name(),
        sample.census().total(),
        immediate,
        boxed,
        histogram.count(bits -> F64.value(bits) == 0),
        histogram.count(bits -> Double.isInfinite(F64.value(bits))),
        histogram.count(bits -> Double.isNaN(F64.value(bits))),
        IntStream.range(0, ROWS).mapToObj(row -> range(histogram, row)).toList(),
        sample.census().outsideSingleRange(),
        sample instanceof Sample.Program program ? heapOf(program) : null,
        sample.reading());
  }

  private static Range range(Histogram histogram, int row) {
    return new Range(
        Integer.toBinaryString(ROWS + row).substring(1),
        F64.lowerBound(row * EXPONENTS_PER_ROW),
        F64.lowerBound(Math.min((row + 1) * EXPONENTS_PER_ROW, F64.topExponent())),
        histogram.count(
            bits ->
                F64.exponent(bits) / EXPONENTS_PER_ROW == row
                    && F64.value(bits) != 0
                    && Double.isFinite(F64.value(bits))));
  }

  private static Heap heapOf(Sample.Program program) {
    long floats = program.heapLines().stream().mapToLong(HeapLine::heapFloats).sum();
    return new Heap(
        program.encoding().name(),
        program.unbox(),
        floats,
        program.boxedByLoading(),
        program.heapLines());
  }

  String text(Sample sample, FloatEncoding chosen) {
    List<String> parts = new ArrayList<>(List.of(sample.summary()));
    if (floats > 0) {
      parts.add(rangeTable() + "A * marks the ranges that an encoding keeps immediate.\n");
      parts.add(encodingTable() + sample.census().roundingNote());
    }
    if (Coverage.readsMantissa(chosen)) {
      parts.add(Coverage.MANTISSA_WARNING);
    }
    if (heap != null) {
      parts.add(heapTable(heap) + heapNotes(heap));
    }
    return String.join("\n", parts);
  }

  private Table rangeTable() {
    List<String> headings = new ArrayList<>(List.of("exponent", "magnitude", "floats", "share"));
    BY_MAGNITUDE.forEach(encoding -> headings.add(encoding.name()));
    Table table = new Table(headings).alignLeft(1);
    table.row(rangeRow("", "zero", zeros, 0));
    for (int row = 0; row < ROWS; row++) {
      Range range = ranges.get(row);
      String magnitude = Figures.range(range.from(), range.to());
      long member = F64.typical(row * EXPONENTS_PER_ROW);
      table.row(rangeRow(range.exponentBits(), magnitude, range.floats(), member));
    }
    table.row(rangeRow("", "infinity", infinities, F64.bits(Double.POSITIVE_INFINITY)));
    return table.row(rangeRow("", "NaN", nans, F64.bits(Double.NaN)));
  }

  private List<String> rangeRow(String exponent, String magnitude, long count, long member) {
    List<String> cells = new ArrayList<>(List.of(exponent, magnitude));
    cells.add(count == 0 ? "-" : Figures.count(count));
    cells.add(count == 0 ? "-" : Figures.share(count, floats));
    BY_MAGNITUDE.forEach(encoding -> cells.add(encoding.isImmediate(member) ? "*" : ""));
    return cells;
  }

  private Table encodingTable() {
    Table table = new Table("encoding", "immediate", "share", "boxed", "").alignLeft(4);
    immediate.forEach(
        (name, count) ->
            table.row(
                name,
                Figures.count(count),
                Figures.share(count, floats),
                Figures.count(boxed.get(name)),
                remark(name)));
    return table;
  }

  private String remark(String encoding) {
    if (encoding.equals(FloatEncodings.SELF2Z.name()) && zeros > 0) {
      return "and " + Figures.share(zeros, floats) + " are preallocated zeros";
    }
    if (encoding.startsWith(FloatEncodings.JVM.name())) {
      return "at most; the JVM avoids some boxes";
    }
    return FloatEncodings.parse(encoding).width() == Long.SIZE ? "" : "rounded to 32 bits";
  }

  private static String heapNotes(Heap heap) {
    String loading =
        heap.whileLoading() == 0
            ? ""
            : "Loading the program, before the call of (run), puts another %s there.\n"
                .formatted(Figures.count(heap.whileLoading()));
    return loading
        + "Boxes are counted at --unbox="
        + heap.unbox()
        + ". A compiler may remove some; compare says how many remain.\n";
  }

  private static String heapTable(Heap heap) {
    if (heap.lines().isEmpty()) {
      return "No line puts a float on the heap under "
          + heap.encoding()
          + "; --floats=NAME asks about another encoding.\n";
    }
    Table table = new Table("line", "heap floats", "share");
    for (HeapLine line : heap.lines().stream().limit(LINES_SHOWN).toList()) {
      table.row(
          line.line() == 0 ? line.source() : line.source() + ":" + line.line(),
          Figures.count(line.heapFloats()),
          Figures.share(line.heapFloats(), heap.floats()));
    }
    int hidden = heap.lines().size() - LINES_SHOWN;
    return "Under "
        + heap.encoding()
        + " the program puts "
        + Figures.count(heap.floats(), "float")
        + " on the heap:\n"
        + table
        + (hidden > 0
            ? "and " + Figures.count(hidden, "more line") + ", which --format=json lists.\n"
            : "");
  }
}
