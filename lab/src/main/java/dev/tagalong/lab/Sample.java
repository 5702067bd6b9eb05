package dev.tagalong.lab;

import dev.tagalong.encoding.FloatEncoding;
import dev.tagalong.lab.census.Census;
import dev.tagalong.lab.census.Figures;
import dev.tagalong.lab.census.ProgramObserver.HeapLine;
import dev.tagalong.lab.data.Reading;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The floats that a command works on, and what was learnt while collecting them. */
sealed interface Sample {
  String name();

  Census census();

  /** The opening lines of a report. */
  String summary();

  /** The floats that an encoding could box. Only a program has others: its intermediate results. */
  default Census stored() {
    return census();
  }

  /** The opening lines of a report on the {@linkplain #stored stored} floats. */
  default String storedSummary() {
    return summary();
  }

  /** How a data file was read; null for a program. */
  default @Nullable Reading reading() {
    return null;
  }

  /** What the command exits with: a program that failed may have stopped half way. */
  default int exitStatus() {
    return 0;
  }

  /** No floats at all. */
  record None(Census census) implements Sample {
    @Override
    public String name() {
      return "no data";
    }

    @Override
    public String summary() {
      return "With no program or --data, this advice comes from your limits alone.\n";
    }
  }

  /**
   * The floats of a file.
   *
   * @param arguments what another command needs to read the same ones
   */
  record Data(String name, Census census, Reading reading, String arguments) implements Sample {
    @Override
    public String summary() {
      return name + ": " + Figures.count(census.total(), "float") + "\n" + reading.describe();
    }
  }

  /** The floats that a program computed, and its lines that allocate under {@code encoding}. */
  record Program(
      String name,
      Census census,
      Census stored,
      FloatEncoding encoding,
      String unbox,
      List<HeapLine> heapLines,
      long boxedByLoading,
      boolean calledRun,
      int exitStatus)
      implements Sample {
    @Override
    public String summary() {
      return summary(census, "counting the operands and result of every operation");
    }

    @Override
    public String storedSummary() {
      return summary(stored, "counting those that leave an expression and so could be boxed");
    }

    private String summary(Census counted, String rule) {
      return name
          + (calledRun ? ", with one call of (run): " : ": ")
          + Figures.count(counted.total(), "float")
          + ", "
          + rule
          + "\n"
          + (exitStatus == 0 ? "" : "The program exited with status " + exitStatus + ".\n");
    }
  }
}
