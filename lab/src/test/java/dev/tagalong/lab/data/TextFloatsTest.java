package dev.tagalong.lab.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFloatsTest {
  private static final List<Double> CLEAN = List.of(1.5, 1234.25, -0.25, 2e-30);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5\n1234.25\n-0.25\n2e-30\n",
        "1.5 1234.25 -0.25 2e-30",
        "  1.5 \t 1234.25\n\n -0.25\n2e-30  \n\032",
        "1.5, 1234.25, -0.25, 2e-30",
        "x,y\r\n1.5,1234.25\r\n-0.25,2e-30\r\n",
        "x,y\r1.5,1234.25\r-0.25,2e-30",
        "x\ty\n1.5\t1234.25\n-0.25\t2e-30\n",
        "1.5,\t1234.25\n-0.25,\t2e-30\n",
        "x;y\n1,5;1234,25\n-0,25;2e-30\n",
        "x;y\n1,5;1.234,25\n-0,25;2,0E-30\n",
        "x;y\n1,5;1\u202f234,25\n\u22120,25;2e-30\n",
        "1,5\t1234,25\n-0,25\t2e-30\n",
        "1,5 1234,25\n-0,25 2e-30\n",
        "sep=;\nx;y\n1.5;1234.25\n-0.25;2e-30\n",
        "\"x\",\"y\"\n\"1.5\",\"1,234.25\"\n\"-0.25\", \" 2e-30\"\n",
        "x,y\n\"1,5\",\"1234,25\"\n\"-0,25\",2e-30\n",
        "\"1,5\"\n\"1234,25\"\n\"-0,25\"\n2e-30\n",
        "x,y,\n1.5,,1234.25\n,,\n-0.25,NA,2e-30,\n",
        "Results of 2024\n\n1.5\n1234.25\n-0.25\n2e-30\n",
        "Run 7, second try\nx,y\n1.5,1234.25\n-0.25,2e-30\n",
        "Run 7 of 12\nx y\n1.5 1234.25\n-0.25 2e-30\n",
        "Year,2024,\nRows,2,\n,,\nname,x,y\n,m,s\na,1.5,1234.25\nb,-0.25,2e-30\n",
        "Version 1.5;;\nname;x;y\na;1,5;1234,25\nb;-0,25;2e-30\n",
        "# made by run 12\n# x y\n1.5 1234.25 # step 1\n#9.5 9.5\n-0.25 2e-30\n",
        "#N/A,1.5\n1234.25,#DIV/0!\n-0.25,2e-30\n",
        "x,y\n1.5,1234.25\n\ufeffx,y\n-0.25,2e-30\n",
        "name,x,y\na,1.5,1234.25\nb,-0.25,2e-30\nTotal,1.25,1234.25\n",
        "name,x\na,1.5\ntotal,1234.25\nb,-0.25\nc,2e-30\n",
        "note,x\n\"two\n7.5 lines, \"\"quoted\"\"\",1.5\n5\" disk,1234.25\na;b,-0.25\nc,2e-30\n",
        "item 12 of 3456,1.5\nitem 13 of 3456,1234.25\nitem 14 of 3456,-0.25\nitem 15 of 3456,2e-30\n",
        "2024-01-05 12:00\t1.5\t1234.25\n2024-01-06 12:00\t-0.25\t2e-30\n",
        "1.5\tabout 7\t1234.25\n-0.25\tnone\t2e-30\n",
        "| x | y |\n|---|---|\n| 1.5 | 1234.25 |\n| -0.25 | 2e-30 |\n",
        "Sensor 12 readings\t\t\nx\ty\tz\n1,5\t1234,25\t-0,25\n\t\t2e-30\n",
        "1.5 1234.25\t-0.25\n2e-30\n",
        "wert\n1,5\n1234,25\n-0,25\n2e-30\n",
        "[[1.5, 1234.25], [-0.25, 2e-30]]",
        "[1] 1.5 1234.25\n[3] -0.25 2e-30\n",
        "name,x\na\0,1.5\nbravo,1234.25\ncharlie,-0.25\ndelta,2e-30\n",
        "x = 1.5\nx = 1234.25\nx = -0.25\nx = 2e-30\n",
        "size (mm;y\n1,5;1234,25\n-0,25;2e-30\n",
        "x (in 10 m),y\n\"1.5\",\"1234.25\"\n\"-0.25\",\"2e-30\"\n",
        "x,y\nNA,NA\n1.5,1234.25\n-0.25,2e-30\n"
      })
  void givesTheCleanFilesFloats(String text) {
    assertEquals(CLEAN, read(text).floats());
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-32LE, true",
    "UTF-32BE, true",
    "UTF-8, false",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "windows-1252, false"
  })
  void readsEachCharacterEncoding(Charset charset, boolean marked) {
    String text = (marked ? "\ufeff" : "") + "größe;n\n1,5;1\n1\u00a0234,25;2\n-0,25;3\n2e-30;4\n";
    assertEquals(CLEAN, Data.read(file(), text.getBytes(charset), "--columns=größe").floats());
  }

  @Test
  void everyCellIsAFloatOrIsCounted() {
    Data data = read("Title\nid,x,y\n1,1.5,\n2,oops,2.5\nTotal,1.5,2.5\n", "--columns=X,3");
    assertEquals(List.of(1.5, 2.5), data.floats());
    assertEquals(new Reading.Skipped(4, 1, 1, 3, 2), data.reading().skipped());
    assertEquals(List.of("x", "y"), data.reading().columns());
    assertTrue(data.reading().describe().contains("1 of text ('oops' on line 4)"));
  }

  @Test
  void aBadCellInTheFirstRowDoesNotMakeItAHeader() {
    assertEquals(List.of(1.5, 2.5, 3.5, 4.5, 5.5), read("1.5,oops\n2.5,3.5\n4.5,5.5\n").floats());
  }

  @Test
  void aDelimiterCanBeGivenAsItself() {
    assertEquals(List.of(1.0, 5.0), read("1,5", "--delimiter=,", "--data-format=csv").floats());
    assertEquals("tab", read("1\t5", "--delimiter=\\t").reading().delimiter());
  }

  @Test
  void aCommentCanNameTheColumns() {
    assertEquals(List.of(2.5, 4.5), read("# x y\n1.5 2.5\n3.5 4.5\n", "--columns=y").floats());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1,5/2,25              | :1: '1,5' may be one number or 2   | --delimiter=none  | [1.5, 2.25]
          1,5/2,25              | --delimiter=comma for several      | --delimiter=comma | [1.0, 5.0, 2.0, 25.0]
          x/1,5/2               | :2: '1,5' may be one number or 2   | --decimal=comma   | [1.5, 2.0]
          1,5/2,25              | may be one number                  | --decimal=point   | [1.0, 5.0, 2.0, 25.0]
          1,234.5/12.5          | may be one number                  | --delimiter=none  | [1234.5, 12.5]
          1 234,5/12,5          | '1 234,5' may be one number or 2   | --delimiter=none  | [1234.5, 12.5]
          1.234;5               | '1.234' may be 1.234 or 1234       | --decimal=comma   | [1234.0, 5.0]
          "1,234",5             | '1,234' may be 1234 or 1.234       | --decimal=point   | [1234.0, 5.0]
          a;b/1,5;7/2,5;3.5     | :3: '3.5' needs a decimal point    | --columns=a       | [1.5, 2.5]
          x,y/1,5,2,5           | :2: the row has 4 cells            | --delimiter=comma | [1.0, 5.0, 2.0, 5.0]
          0,1/1.5,2.5/3.5,4.5   | may be column names or data        | --header-lines=1  | [1.5, 2.5, 3.5, 4.5]
          x,y/1.5,(2.5)         | '(2.5)' may be a negative number   | --columns=x       | [1.5]
          """)
  void asksWhereTheFileIsAmbiguous(String lines, String question, String answer, String floats) {
    String text = lines.replace('/', '\n');
    Data.assertRejected(question, file(), text.getBytes(UTF_8));
    assertEquals(floats, read(text, answer).floats().toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5\n2.5kg\n3.5\n",
        "1.5kg\n2.5kg\n3.0\n",
        "x,y\n1.5,$2.50\n2.5,$3.50\n",
        "x,y\n1.5,12%\n2.5,3\n",
        "x,y\n1.5,<1e-30\n2.5,3.5\n",
        "id,v\n1,\"[1.5, 2.5]\"\n2,\"[3.5, 4.5]\"\n",
        "1.5\n2.5\n3.5\n4.5\n(1e-30 2e-30)\n",
        "1.5\n2.5\n3.5\n4.5\n#(1e-30 2e-30)\n",
        "1.5\n1.5+2.5i\n",
        "1.5\n1e30x\n2.5\n",
        "1.5\nDouble.NaN\n",
        "x;y\n1,5;2,5 kg\n2,5;3,5 kg\n",
        "x\tlog\n1.5\tloss was 0.25\n2.5\tloss was 0.125\n"
      })
  void stopsWhereSkippedTextSeemsToHoldNumbers(String text) {
    Data.assertRejected("seems to hold", file(), text.getBytes(UTF_8));
    assertFalse(read(text, "--force").floats().isEmpty());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "v1.2", "1.2.3", "10.0.0.1", "01.02.2024", "2024-01-05T12:00:01.125Z", "12:00:01.5",
        "run1.5.txt", "gpt-3.5", "3e45ab", "sensor 12", "Widget (2)", "a1b2c3d4",
        "123e4567-e89b-12d3-a456-426614174000"
      })
  void aLabelWithDigitsIsOnlyALabel(String label) {
    String text = "name,x\n%s,1.5\n%s,2.5\n".formatted(label, label);
    assertEquals(List.of(1.5, 2.5), read(text).floats());
  }

  @Test
  void pointsOutColumnsOfIntegers() {
    Reading reading = read("id,x,year\n1,2,1999\n2,2.5,2000\n").reading();
    assertEquals(List.of("id", "year"), reading.integerColumns());
    assertTrue(reading.describe().contains("only integers in columns id, year"));
    assertEquals(List.of(), read("1 2.5 3").reading().integerColumns());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3ff0000000000000\n4000000000000000\n0000000000000000\nc004000000000000\n",
        "3FF0000000000000 4000000000000000 0 C004000000000000",
        "0x3ff0000000000000, 0x4000000000000000ULL, 0x0, 0xc004_0000_0000_0000",
        "{0x3ff0000000000000, 0x4000000000000000, 0x0, 0xc004000000000000}",
        "[\"0x3ff0000000000000\", \"0x4000000000000000\", 0, \"0xc004000000000000\"]",
        "#x3ff0000000000000\n#x4000000000000000\n0\n#xc004000000000000",
        "0x7ffe10:\t0x3ff0000000000000\t0x4000000000000000\n0x7ffe20:\t0x0\t0xc004000000000000\n",
        "bits\n3f800000\n40000000\n00000000\nc0200000\n",
        "0x3f800000 0x40000000 0x00000000 0xc0200000",
        "x,bits\n1,40000000\n0,c0200000\n"
      })
  void readsBitPatterns(String text) {
    assertEquals(List.of(1.0, 2.0, 0.0, -2.5), read(text).floats());
  }

  @Test
  void asksWhereBitPatternsAreInDoubt() {
    String doubtful = "4000000000000000\n4008000000000000\n";
    Data.assertRejected("or the bits of 2.0", file(), doubtful.getBytes(UTF_8));
    assertEquals(List.of(2.0, 3.0), read(doubtful, "--data-format=hex").floats());
    assertEquals(List.of(4e15, 4.008e15), read(doubtful, "--data-format=text").floats());
    assertEquals(List.of(20240105.0, 20240106.0), read("20240105\n20240106\n").floats());
    Data.assertRejected(
        "look swapped", file(), "000000000000f03f\n0000000000000440".getBytes(UTF_8));
    Data.assertRejected(
        ":2: '3ff00000000000' stands among bit patterns",
        file(),
        "3ff0000000000000\n3ff00000000000\n".getBytes(UTF_8));
    Data.assertRejected(
        ":2: '1.5' stands among", file(), "3f800000\n1.5".getBytes(UTF_8), "--data-format=hex");
  }

  @Test
  void aHeaderOrTheOtherCellsSettleAnAmbiguity() {
    assertEquals(List.of(1.0, 5.0, 2.0, 25.0), read("x,y\n1,5\n2,25\n").floats());
    assertEquals(List.of(1234.0, 0.5), read("1.234;0,5\n").floats());
    assertEquals(List.of(1.234, 0.5), read("1.234;0.5\n").floats());
    assertEquals(List.of(1.0, 100.5, 2.0, 101.5), read("1 100.5\n2 101.5\n").floats());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                       | --decimal=point   | the data is empty
          x,y                      | --decimal=point   | found no floats in its 2 cells
          x,y/1.5,"2.5/3.5,4.5     | --decimal=point   | :2: a cell opens a quote
          "a,1.5/b,2.5/"c",3.5     | --delimiter=comma | :1: a cell opens a quote
          mass,y/1.5,2.5           | --columns=mas     | did you mean mass?
          x,x/1.5,2.5              | --columns=x       | both named 'x'
          x,y/a,1.5,2.5            | --columns=y       | no row names all 3 columns
          1.5,2.5                  | --columns=1,3     | there is no column 3
          1.5,2.5                  | --columns=0       | counted from 1
          1,5;2,5                  | --decimal=point   | --decimal=point was given
          1.5                      | --header-lines=-1 | cannot be negative
          """)
  void namesTheCauseOfAFailure(String lines, String option, String reason) {
    Data.assertRejected(reason, file(), lines.replace('/', '\n').getBytes(UTF_8), option);
  }

  @Test
  void aContradictionBeyondTheSampleIsStillCaught() {
    byte[] text = ("1,5;2,5\n".repeat(20_000) + "3.5;4\n").getBytes(UTF_8);
    Data.assertRejected(":20001: '3.5' needs a decimal point", file(), text);
  }

  @Test
  void aRowOfAnyLengthKeepsItsColumns() {
    String row = "1.25,".repeat(150_000) + "7.5\n";
    Data data = read(row + row, "--columns=150001");
    assertEquals(List.of(7.5, 7.5), data.floats());
    assertEquals(300_000, data.reading().skipped().otherColumns());
  }

  @ParameterizedTest
  @ValueSource(strings = {"words, ", "a line\n", "a\"\";b\"\""})
  void aHugeQuotedCellInTheFirstRowHidesNoColumn(String piece) {
    String cell = '"' + piece.repeat(1_200_000 / piece.length()) + '"';
    String rows = "1.5," + cell + ",2.5\n" + "3.5,b,4.5\n".repeat(3);
    List<Double> floats = List.of(1.5, 2.5, 3.5, 4.5, 3.5, 4.5, 3.5, 4.5);
    assertEquals(floats, read(rows).floats());
    Data named = read("x,note,y\n" + rows);
    assertEquals(floats, named.floats());
    assertEquals(List.of("x", "y"), named.reading().columns());
    assertEquals(List.of(1.5, 2.5, 3.5), read("note,x\n" + cell + ",1.5\nb,2.5\nc,3.5\n").floats());
  }

  private Data read(String text, String... options) {
    return Data.read(file(), text.getBytes(UTF_8), options);
  }

  private Path file() {
    return folder.resolve("floats.csv");
  }
}
