package dev.tagalong.lab.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A column or key is floats or labels as a whole, and none is read in part in silence. */
class ColumnsTest {
  @TempDir Path folder;

  /** A slash ends a line. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          color,x/#ff0000,1.5/#00ff00,2.5/red,4.5      | [1.5, 2.5, 4.5]   | not as a comment, on 2 lines
          "a" 1.5 2.5/"" 3.5 4.5                       | [1.5, 2.5, 3.5, 4.5] | columns 2, 3
          n,x/\033[32ma\033[0m,1.5/b,2.5               | [1.5, 2.5]        | Read as text
          #1;1,5/#2;2,5                                | [1.5, 2.5]        | not as a comment
          #ff0000 1.5/# 2 more/#000000 2.5             | [1.5, 2.5]        | not as a comment
          1.5 #ff0000 2.5/3.5 #00ff00 4.5              | [1.5, 2.5, 3.5, 4.5] | columns 1, 3
          x,y/1.5,2.5/#9,9.5/#9.5,9.5                  | [1.5, 2.5]        | hides what looks like data on 2
          a 1.5/b #3 2.5/c 3.5                         | [1.5, 3.5]        | hides what looks like data on 1
          n,x,y/#a,1.5/b,2.5,3.5/c,4.5,5.5             | [2.5, 3.5, 4.5, 5.5] | hides what looks like data on 1
          n,x,y/p,NA,1.5/q,err,err/r,2.5,3.5/s,4.5,5.5 | [1.5, 2.5, 3.5, 4.5, 5.5] | Column x was read in part
          x,y,z/ND,ND,1.5/1,2,3/4,5,6                  | [1.5, 1.0, 2.0, 3.0, 4.0, 5.0, 6.0] | Column y was read in part
          Run of May/Gain is 1.5/x y z/1 2 3/4 5 6     | [1.0, 2.0, 3.0, 4.0, 5.0, 6.0] | taken for headings on 1 line
          ND,ND,1.5/1,2,3/4,5,6                        | [1.0, 2.0, 3.0, 4.0, 5.0, 6.0] | taken for headings on 1 line
          code,lat/ABC,31.5/12F,30.75/15U,38.25        | [31.5, 30.75, 38.25] | Column code was taken for labels, with 1 cell
          code,x/1E5,1.5/007,2.5/7A2,3.5               | [1.5, 2.5, 3.5]   | taken for labels, with 2 cells
          name,x/Nan,1.5/Al,2.5                        | [1.5, 2.5]        | Column name was taken for labels
          film,x/Up,1.5/2.0,2.5/Heat,3.5               | [1.5, 2.5, 3.5]   | Column film was taken for labels
          x,y/ND,1.5/ND,2.5/3.5,4.5                    | [1.5, 2.5, 3.5, 4.5] | Column x was read in part
          x,y/1.5,1/oops,2/2.5,3                       | [1.5, 1.0, 2.0, 2.5, 3.0] | Column x was read in part
          [{"c":"12F","x":1.5},{"c":"15U","x":2.5}]    | [1.5, 2.5]        | Column c was taken for labels
          [{"n":"Nan","x":1.5},{"n":"Al","x":"NaN"}]   | [1.5, NaN]        | Column n was taken for labels
          [{"x":"high"},{"x":1.5},{"x":"low"}]         | [1.5]             | Column x was read in part
          c=12F x=1.5/c=15U x=2.5                      | [1.5, 2.5]        | Column c was taken for labels
          +1 1:0.25 2:-0.5/-1 1:-0.75 2:12.5           | [1.0, 0.25, -0.5, -1.0, -0.75, 12.5] | only integers in column 1
          1 7:0.25/0 9:0.5                             | [1.0, 0.25, 0.0, 0.5] | Read as printed
          {1:0.25, 2:30.5}                             | [0.25, 30.5]      | Read as printed
          12:30:01 [1:0.25]                            | [0.25]            | '12:30:01'
          place,p/1:12345,0.5/2:777,0.25               | [0.5, 0.25]       | Read as text
          2024-01-02 1,5/2024-01-03 3,5                | [1.5, 3.5]        | '2024-01-02'
          02.01.2024 1,5 2,5/03.01.2024 3,5 4,25       | [1.5, 2.5, 3.5, 4.25] | '02.01.2024'
          12:30 1,5/12:31 2,5                          | [1.5, 2.5]        | '12:30'
          day time x/2.1.24 9:30:01 1,5/3.1.24 9:31:01 -3,25 | [1.5, -3.25] | column x
          A7 1561,03/X-1 0,5                           | [1561.03, 0.5]    | --delimiter=space
          Run of 2024/n, x/99, 1.5/28, 2.5             | [99.0, 1.5, 28.0, 2.5] | --delimiter=comma
          Run 7, second try/2514,4/-0,5                | [2514.4, -0.5]    | --decimal=comma
          sensor 1,sensor 2/1,5/2,25/3,125             | [1.0, 5.0, 2.0, 25.0, 3.0, 125.0] | sensor 2
          n, x/249, "-6,5"/293, "0,25"                 | [249.0, -6.5, 293.0, 0.25] | --delimiter=comma
          sep=,/1,5/2,25                               | [1.0, 5.0, 2.0, 25.0] | --delimiter=comma
          hour,n/2024-01-02 13,5/2024-01-02 14,7       | [5.0, 7.0]        | column n
          """)
  void readsWholeColumnsAndSaysWhatItLeft(String lines, String floats, String remark) {
    Data data = read(lines.replace('/', '\n'));
    assertEquals(floats, data.floats().toString());
    assertTrue(data.reading().describe().contains(remark), data.reading().describe());
  }

  @Test
  void eachKindOfRowHasItsOwnColumns() {
    String vertices = "# exported from a modeller\nv 0.5 1.5 2.5\nv -0.5 1.25 2.75\n";
    // The faces of a real mesh lie beyond the sample.
    for (String mesh : List.of(vertices + "f 1 2 3\n", vertices.repeat(3000) + "f 1 2 3\n")) {
      Reading reading = read(mesh).reading();
      assertEquals(List.of("v[2]", "v[3]", "v[4]", "f[2]", "f[3]", "f[4]"), reading.columns());
      assertEquals(List.of("f[2]", "f[3]", "f[4]"), reading.integerColumns());
    }
    assertEquals(6, read(vertices + "f 1 2 3\n", "--columns=v").floats().size());
    assertEquals(6, read(vertices + "f 1/1 2/2 3/3\n").floats().size());
  }

  @Test
  void aColumnThatIsHalfFloatsIsTheUsersToChoose() {
    String text = "x,y\n" + "low,2.5\nhigh,2.5\n".repeat(10_000) + "3.5,2.5\n".repeat(20_000);
    Data.assertRejected("seems to hold numbers", folder.resolve("a"), text.getBytes(UTF_8));
    assertEquals(20_000, read(text, "--columns=x").floats().size());
  }

  @Test
  void columnsBeyondThoseThatTheReportNamesAreCounted() {
    String floats = "1.5,".repeat(15) + "\n";
    String remarks = read(floats + "oops,".repeat(15) + "\n" + floats).reading().describe();
    assertTrue(remarks.contains("also skipped in 3 more columns"), remarks);
  }

  @Test
  void aCommentInAHistogramMayHoldANumber() {
    String text = "# tagalong float histogram\n#run 12\n3ff0000000000000 2\n";
    assertEquals(List.of(1.0, 1.0), read(text).floats());
  }

  @Test
  void aLongCellOverflowsNoStack() {
    for (String text :
        List.of(
            "1.5,a\n2.5,\"" + "a\"\"".repeat(100_000) + "\"",
            "[1.5, 2.5, '" + "a\\n".repeat(100_000) + "']",
            "[1.5, 2.5, " + "a::".repeat(100_000) + "]",
            "(1.5 2.5 /*" + "a ".repeat(100_000) + "*/)")) {
      assertEquals(List.of(1.5, 2.5), read(text).floats());
    }
  }

  private Data read(String text, String... options) {
    return Data.read(folder.resolve("a"), text.getBytes(UTF_8), options);
  }
}
