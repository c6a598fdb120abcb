package org.visweep.input.matrix;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.spark.ml.linalg.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.visweep.input.InputException;
import org.visweep.input.Numerals;

class TextTableFileTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "4,-1.5,0\n2,0.25,30",
        "4, -1.5, 0,\r\n\r\n,,,\r\n+2, .25, 3e1,\r\n",
        "4\t-1.5\t0\t\n2\t0.25\t30\t\n",
        "   4.0000000e+00  -1.5000000e+00   0.0e+00\n   2.0000000e+00   2.5e-01   3.0D+01\n",
        "\t4 -1.5 0\n\t2 0.25 30",
        "4;-1,5;0\n2;0,25;30",
        "4\t−1,5\t0\n2\t0,25\t30",
        "4 -1,5 0\n2 0,25 30",
        "4|-1.5|0\n2|0.25|30",
        "\"4\",\"-1,5\",\"0\"\n\"2\",\"0,25\",\"30\"",
        "sep=;\n4;-1,5;0\n2;0,25;30",
        "# saved by NumPy\n% or MATLAB\n4 -1.5 0\n2 0.25 30",
        "Costs, case 2\n\nx1,x2,x3\n4,-1.5,0\n2,0.25,30",
        "Costs in 2024\n4 -1.5 0\n2 0.25 30",
        "Costs;;\n\"a;b\";c;d\n4;-1,5;0\n2;0,25;30",
        ",,,\n,4,-1.5,0\n,2,0.25,30",
        ",0,1,2\n0,4.0,-1.5,0.0\n1,2.0,0.25,30.0",
        ",a,b,c\n7,4.0,-1.5,0.0\n3,2.0,0.25,30.0",
        "index,a,b,c\n0,4.0,-1.5,0.0\n1,2.0,0.25,30.0",
        "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",4,-1.5,0\n\"2\",2,0.25,30",
        "\"V1\" \"V2\" \"V3\"\n\"1\" 4 -1.5 0\n\"2\" 2 0.25 30",
        "V1 V2 V3\n1 4 -1.5 0\n2 2 0.25 30",
        "V1,V2,V3\n1,4,-1.5,0\n2,2,0.25,30",
        "\"a\" \"b\" \"c\"\n\"7\" 4 -1.5 0\n\"3\" 2 0.25 30",
        "\"1\" 4 -1.5 0\n\"2\" 2 0.25 30",
        "\"\";\"V1\";\"V2\";\"V3\"\n\"1\";4;-1,5;0\n\"2\";2;0,25;30",
        "i,0,1,2\n0,4.0,-1.5,0.0\n1,2.0,0.25,30.0",
        "Row,Var1,Var2,Var3\n1,4,-1.5,0\n2,2,0.25,30",
        "# type: costs\n4 -1.5 0\n2 0.25 30",
        "firm,a,b,c,remark\n93 north,4,-1.5,0,old\n\"south,\n\nnew\",2,0.25,30,",
        "firm,a,b,c,note\n3M,4,-1.5,0,\n7up,2,0.25,30,",
        "4,-1.5,0,,see 2 3\n2,0.25,30",
        "4 -1.5 0 old plant\n2 0.25 30",
        "4 -1.5 0 # row 1\n2 0.25 30 % row 2",
        "4,-1.5,0 # row 1\n2,0.25,30",
        "day,1st,2nd,3rd\n2024-01-30,4,-1.5,0\n2024-01-31 10:00,2,0.25,30",
        "size,2024Q1,2024Q2,2024Q3\n5\" pipe,4,-1.5,0\nvalve,2,0.25,30",
        "land,firm,a,b,c\nx,north,4,-1.5,0\nNA,south,2,0.25,30",
        ",firm,a,b,c\n0,north,4,-1.5,0\n1,south,2,0.25,30",
        "#,a,b,c\n1,4,-1.5,0\n2,2,0.25,30",
        "# a,b,c\n4,-1.5,0\n2,0.25,30",
        "firm,a,b,c\n\"#1\",4,-1.5,0\n,,,\n\"% of 2\",2,0.25,30",
        "a,b,c\n[MW],[MW],(%)\n4,-1.5,0\n2,0.25,30",
        "Costs, by firm, in EUR\n,,\na,b,c\n4,-1.5,0\n2,0.25,30",
        "firm,a,b,c\nnorth,4,-1.5,0\nsouth,2,0.25,30"
      })
  void everyLayoutGivesTheSameMatrix(String text) {
    for (String charset : List.of("UTF-8", "UTF-16", "x-UTF-16LE-BOM")) {
      Matrix matrix = Matrices.matrix("m.csv", text.getBytes(Charset.forName(charset)));
      assertThat(matrix.numRows()).isEqualTo(2);
      assertThat(matrix.toArray()).containsExactly(4, 2, -1.5, 0.25, 0, 30);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,-0.5,3",
        "1\n-0.5\n3\n",
        "q\n1\n-0,5\n3",
        "1;-0,5;3",
        ",0\n0,1.0\n1,-0.5\n2,3.0",
        "a,b,c\n1,-0.5,3"
      })
  void aVectorIsARowOrAColumn(String text) {
    assertThat(vector(text)).containsExactly(1, -0.5, 3);
  }

  @Test
  void everyDashIsAMinus() {
    for (String dash : "- − ‐ ‑ ‒ – — ― ﹘ ﹣ － ⁻ ₋ ˗ ➖ \u200E- \u200B−".split(" ", -1)) {
      assertThat(vector(dash + "4\n3\n8e" + dash + "1")).containsExactly(-4, 3, 0.8);
      assertThat(vector("q\n" + dash + "0,5\n3")).containsExactly(-0.5, 3);
      assertThat(matrix("~4 ~1\n~2 ~3".replace("~", dash)).toArray())
          .containsExactly(-4, -2, -1, -3);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          header           | 5,7/1,2/3,4
          header           | Title/5,7/1,2/3,4
          header           | a,b/1,2/3,4
          header           | a b/1 1 2/2 3 4
          header           | ,0,1/7,1,2/3,3,4
          index            | 9,1,2/5,3,4
          header#index     | 0,5,7/9,1,2/5,3,4
          header#index     | a b/0 1 2/9 3 4
          noindex          | id,a/1,2/3,4
          noheader#noindex | 1,2/3,4
          comments         | a,1,2/#b,5,6/c,3,4
          nocomments       | name,x,y/#2 plant,1,2/% share,3,4
          skip=1           | name,x,y/plant,MW,MW/a,1,2/b,3,4
          skip=2           | Year,2024/7,8/1,2/3,4
          index            | 4kg,1,2/5kg,3,4
          header           | name,TBD,x/a,1,2/b,3,4
          decimalcomma     | 1,000;2/3;4
          """)
  void theJobMaySayWhatIsData(String words, String lines) {
    assertThat(
            Matrices.matrix("m.csv#" + words, lines.replace('/', '\n').getBytes(UTF_8)).toArray())
        .containsExactly(1, 3, 2, 4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          name,cost/a,1/#2 plant,2/c,3  | m.csv:3:1: this line may be a comment, or a row
          name,cost/a,1/% share,TBD/c,3 | m.csv:3:1: this line may be a comment, or a row
          name,cost/#1,5/#2,7           | m.csv:2:1: this line may be a comment, or a row
          q/1/#2/3                      | m.csv:3:1: this line may be a comment, or a row
          1 2/%3 4/5 6                  | m.csv:2:1: this line may be a comment, or a row
          name,cost/a,TBD/b,2           | m.csv:2:3: row 1, column 1 holds 'TBD'
          a,TBD/b,2/c,3                 | m.csv:1:3: row 1, column 1 holds 'TBD'
          TBD,TBD,3/1,2,3               | m.csv:1:1: row 1, column 1 holds 'TBD'
          name,cost/a,ask Bob/b,2       | m.csv:2:3: this line may be a row of data that has 'ask Bob'
          name,cost/a,later/b,soon/c,2  | may be a row of data
          name,cost//a,later//b,2//c,3  | m.csv:3:3: this line may be a row of data
          name,cost/a/b,2/c,3           | m.csv:2:2: this line may be a row of data that lacks
          q/later/2/3                   | add #skip=1
          x y/later soon/2 3            | m.csv:2:1: this line may be a row of data
          a,/b,2/c,3                    | add #skip=1
          ~4/3/8                        | row 1, column 1 holds '~4'
          4kg/3/8                       | row 1, column 1 holds '4kg'
          a,b,7/5,2,3                   | If the row is a header, add #header
          4 kg,1/5 kg,2                 | If the column names the rows, add #index
          1,5%/2,7%                     | row 1, column 2 holds '5%'
          1,TBD/2,TBD                   | row 1, column 2 holds 'TBD'
          1,2,x                         | row 1, column 3 holds 'x'
          a,1,old/b,,new/c,3,           | row 2, column 1 is missing
          a,1/b,2/Total,3               | m.csv:3:1: this row may be data, or only the sum
          x,y,sum/5,2,7/3,4,7           | m.csv:1:5: this column may be data, or only the sum
          "a,1/b,2/"c",3                | m.csv:1:1: this quote is not closed
          """)
  void whatMayBeAnEntryIsNotSkipped(String lines, String message) {
    assertThatThrownBy(() -> reading(lines))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"1,400.5\",\"-2,000,000\",3",
        "1,400.5\t-2,000,000\t3",
        "1,400.5 -2,000,000 3",
        "q\n1,400.5\n-2,000,000\n3",
        "1.400,5;-2.000.000;3",
        "1 400,5;-2\u00A0000\u202F000;3",
        "1 400,5\t-2 000 000\t3",
        "1'400.5;-2'000'000;3",
        "\"1,400.5\",\"-20,00,000\",3"
      })
  void marksMayGroupThousands(String text) {
    assertThat(vector(text)).containsExactly(1400.5, -2e6, 3);
  }

  @Test
  void theJobMaySayWhichMarkIsDecimal() {
    byte[] column = "1,000\n2,500".getBytes(UTF_8);
    assertThatThrownBy(() -> Matrices.vector("m.csv", column))
        .hasMessageContaining("#decimalpoint");
    assertThat(Matrices.vector("m.csv#decimalpoint", column).values()).containsExactly(1000, 2500);
    assertThat(Matrices.vector("m.csv#decimalcomma", column).values()).containsExactly(1, 2.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3/4///                        | 2 by 1
          3//4//5                       | 3 by 1; skipped 2 empty lines
          3/# note//4                   | 2 by 1; skipped 1 comment, 1 empty line
          5,2//3,4                      | 2 by 2; skipped 1 empty line
          Costs,,/,,/5,2,/3,4,          | 2 by 2; skipped 1 title line, 1 empty line, 1 empty column
          Costs/,0,1/0,5.0,2.0/1,3.0,4  | 2 by 2; skipped 1 title line, the header in line 2, the index in the first column
          """)
  void aReadingSaysWhatItSkipped(String lines, String description) {
    assertThat(reading(lines).description()).isEqualTo(description);
  }

  private static MatrixReading reading(String lines) {
    return Matrices.usual("m.csv", lines.replace('/', '\n').getBytes(UTF_8), false);
  }

  @Test
  void onlyAVectorMayHoldInfinities() {
    assertThat(vector("-Inf\n1\ninf"))
        .containsExactly(Double.NEGATIVE_INFINITY, 1, Double.POSITIVE_INFINITY);
    assertThatThrownBy(() -> matrix("1,2\n3,inf"))
        .hasMessageContaining("row 2, column 2 is Infinity");
  }

  @Test
  void aSquareMatrixMayStartWithItsColumnNumbers() {
    assertThat(matrix("0,1\n-1,0").toArray()).containsExactly(0, -1, 1, 0);
  }

  @Test
  void aCommaInAColumnIsReadOnlyWhenItsMeaningIsSure() {
    assertThatThrownBy(() -> vector("1,5\n2,25"))
        .hasMessageContaining("m.csv:1:2")
        .hasMessageContaining("#decimalcomma");
    assertThat(vector("sep=;\n1,5\n2,25")).containsExactly(1.5, 2.25);
    assertThatThrownBy(() -> vector("1.0,2\n3,4")).hasMessageContaining("2 rows and 2 columns");
  }

  static Stream<Arguments> mistakes() {
    return Stream.of(
        arguments("a,b\n\n1,2\n3", "m.csv:4:2: row 2, column 2 is missing"),
        arguments("1,2\n3,4,5", "m.csv:2:5: row 2 has a column 3"),
        arguments("1,,3\n4,5,6", "m.csv:1:3: row 1, column 2 is empty"),
        arguments(",2,3\n4,5,6", "m.csv:1:1: row 1, column 1 is empty"),
        arguments("a,b,c\n1,2,\n3,4,", "row 1, column 3 is missing"),
        arguments("1,2\n3,NaN", "m.csv:2:3: row 2, column 2 holds 'NaN'"),
        arguments("nan,nan\n3,4", "row 1, column 1 holds 'nan'"),
        arguments("#N/A,2\n3,4", "row 1, column 1 holds '#N/A'"),
        arguments("1O\n2\n3", "row 1, column 1 holds '1O'"),
        arguments("x,2\n3,4", "row 1, column 1 holds 'x'"),
        arguments("1,2\n3,4f", "holds '4f'"),
        arguments("1.23,5;2\n3;4", "holds '1.23,5'"),
        arguments("1\t100 200\n2\t300 400", "may be one number or several"),
        arguments("1/2,1\n1/3,2", "holds '1/2'"),
        arguments("1,5;2\n3.5;4", "use one decimal mark"),
        arguments("1.234;2\n3;4", "may be a decimal mark or group thousands"),
        arguments("\"1,234\",2\n3,4", "may be a decimal mark or group thousands"),
        arguments("3\n\"\"\n4", "m.csv:2:1: this entry is empty"),
        arguments("\"\"\n3\n4", "m.csv:1:1: this entry is empty"),
        arguments("q\n3\n4\n\"\"\n", "m.csv:4:1: this entry is empty"),
        arguments("–\n3\n4", "row 1, column 1 holds '–'"),
        arguments("<NA>\n3\n4", "row 1, column 1 holds '<NA>'"),
        arguments(",0,1\n7,4.0,1.0\n3,2.0,5.0", "add #header"),
        arguments("# name: M\n# type: diagonal matrix\n1\n2", "Octave"),
        arguments("\n# nothing\n", "holds no numbers"));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void aMistakeIsNamedWithItsPlace(String text, String message) {
    assertThatThrownBy(() -> matrix(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Property(tries = 200, seed = "1")
  void aPrintedNumberIsReadBackToTheBit(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits);
    assertThat(Double.valueOf(Numerals.parse(Double.toString(value)))).isEqualByComparingTo(value);
  }

  private static Matrix matrix(String text) {
    return Matrices.matrix("m.csv", text.getBytes(UTF_8));
  }

  private static double[] vector(String text) {
    return Matrices.vector("m.csv", text.getBytes(UTF_8)).values();
  }

  @ParameterizedTest
  @CsvSource({"windows-1252, coût;größe", "windows-1251, цена;объём", "Shift_JIS, 価格;数量"})
  void aHeaderInALegacyCodePageIsSkipped(String charset, String header) {
    byte[] file = (header + "\n4;-1,5\n2;0,25\n").getBytes(Charset.forName(charset));

    assertThat(Matrices.matrix("m.csv", file).toArray()).containsExactly(4, 2, -1.5, 0.25);
  }

  @ParameterizedTest
  @ValueSource(strings = {"–4;1\n2;3", "1;2\n1\u00A0400,5;3", "–;1\n2;3\n4;5", "1;–2\n3;–4"})
  void aNumberInALegacyCodePageIsRefusedWithTheCause(String text) {
    byte[] file = text.getBytes(Charset.forName("windows-1252"));

    assertThatThrownBy(() -> Matrices.matrix("m.csv", file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("save the file again as UTF-8");
  }
}
