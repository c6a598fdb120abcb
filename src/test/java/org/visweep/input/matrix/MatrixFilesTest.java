package org.visweep.input.matrix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.visweep.input.matrix.Matrices.bytes;
import static org.visweep.input.matrix.Matrices.matrix;

import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.spark.ml.linalg.DenseVector;
import org.apache.spark.ml.linalg.Matrix;
import org.apache.spark.ml.linalg.SparseMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.visweep.input.FileReference;
import org.visweep.input.InputException;
import org.visweep.linalg.ChildJvm;
import org.visweep.linalg.LinearMap;
import org.visweep.linalg.VectorMath;

/** The README beside the files under {@code matrices} says which programs wrote them. */
class MatrixFilesTest {
  private static final double[] POSITIVE = {1, 1, 0, 1, 0, 1, 0, 0, 0, 1, 1, 0};
  private static final String BANNER = "%%MatrixMarket matrix ";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "savetxt.txt",
        "comma.csv",
        "commented.tsv",
        "c-order.npy",
        "fortran.npy",
        "big-endian.npy",
        "single.npy",
        "half.npy",
        "version2.npy",
        "array.mtx",
        "coordinate.mtx",
        "plain.mat",
        "compressed.mat",
        "sparse.mat",
        "single.mat",
        "several.mat#M",
        "comma.csv.gz",
        "savetxt.txt.gz",
        "coordinate.mtx.gz",
        "octave-alone.txt",
        "octave-alone.txt.gz",
        "octave-ascii.txt",
        "arrays.npz#M",
        "alone.npz",
        "csr.npz",
        "csc.npz",
        "coo.npz",
        "dia.npz",
        "pandas.xlsx#default",
        "pandas.xlsx#bare",
        "pandas.xlsx#numbered#header",
        "pandas.xlsx#My costs",
        "dates.xlsx#rows",
        "iso-dates.xlsx#rows",
        "formulas.xlsx"
      })
  void everyFormatGivesTheSameMatrix(String file) throws IOException {
    Matrix matrix = matrix(file);
    assertThat(matrix.numRows()).isEqualTo(4);
    assertThat(matrix.toArray())
        .containsExactly(4, 2, 0, 7, -1.5, 0.25, -8, 0, 0, 1000.5, 3, -0.125);
    assertThat(matrix instanceof SparseMatrix).isEqualTo(file.matches("(coo|sparse|cs[rc]|dia).*"));
  }

  /** The first versions of MATLAB that wrote -v7.3 began such a file with "MATLAB 7.0". */
  @ParameterizedTest
  @CsvSource({"v73.mat, MATLAB 7.0", "v73.mat, Saved by a tool", "octave-v7.mat, Saved by a tool"})
  void theTextAtTheStartOfAMatlabFileIsFree(String file, String text) throws IOException {
    byte[] bytes = Matrices.bytes(file);
    ByteBuffer.wrap(bytes).put(text.getBytes(UTF_8));

    assertThat(matrix(file + "#I", bytes).toArray()).containsExactly(1, 4, -2, 5, 3, -6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"octave-v6.mat", "octave-v7.mat", "octave-text.mat", "v73.mat"})
  void everyKindOfVariableIsReadInEveryFormat(String file) throws IOException {
    for (String name : List.of("M", "S", "F", "Problem.A", "Problem.aux.M")) {
      Matrix matrix = matrix(file + "#" + name);
      assertThat(matrix.numRows()).isEqualTo(4);
      assertThat(matrix.toArray())
          .containsExactly(4, 2, 0, 7, -1.5, 0.25, -8, 0, 0, 1000.5, 3, -0.125);
      assertThat(matrix instanceof SparseMatrix).isEqualTo(name.matches("S|.*A"));
    }
    assertThat(matrix(file + "#B").toArray()).containsExactly(POSITIVE);
    assertThat(matrix(file + "#SB").toArray()).containsExactly(POSITIVE);
    assertThat(matrix(file + "#I").toArray()).containsExactly(1, 4, -2, 5, 3, -6);
    assertThat(matrix(file + "#Problem.aux.q").toArray()).containsExactly(1, -2, 3);
    Map.of(
            "#z", "not a real matrix",
            "#cube", "not a real matrix",
            "#Problem", "as in " + file + "#Problem.A",
            "#Problem.a", "did you mean 'A'?",
            "#M.x", "remove '.x'",
            "#A", "unknown variable 'A'")
        .forEach(
            (name, message) ->
                assertThatThrownBy(() -> matrix(file + name))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(message));
  }

  @ParameterizedTest
  @ValueSource(strings = {"octave-v6.mat", "octave-v7.mat", "octave-text.mat"})
  void octavesOwnKindsAreRead(String file) throws IOException {
    assertThat(matrix(file + "#roomy").toArray()).containsExactly(2, 0, 0, 3);
    assertThat(matrix(file + "#none").toArray()).containsExactly(0, 0, 0, 0);
    assertThat(matrix(file + "#D").toArray()).containsExactly(2, 0, 0, 3);
    assertThat(matrix(file + "#P").toArray()).containsExactly(0, 1, 0, 0, 0, 1, 1, 0, 0);
    assertThat(matrix(file + "#R").toArray()).containsExactly(1, 3, 5);
    assertThat(matrix(file + "#U").toArray()).containsExactly(1, 200, 3);
    assertThat(matrix(file + "#k").toArray()).containsExactly(-3);
    assertThat(matrix(file + "#t").toArray()).containsExactly(1);
    assertThat(matrix(file + "#Problem.id").toArray()).containsExactly(7);
    assertThat(Matrices.vector(file + "#bounds", bytes(file)).values())
        .containsExactly(Double.NEGATIVE_INFINITY, 1, Double.POSITIVE_INFINITY);
    assertThatThrownBy(() -> matrix(file + "#many.A")).hasMessageContaining("not a single struct");
  }

  @Test
  void aRangeHasTheEntriesThatOctaveGivesIt() throws IOException {
    for (int k = 1; k <= 60; k++) {
      assertThat(matrix("octave-ranges.txt.gz#r" + k).toArray())
          .containsExactly(matrix("octave-ranges.txt.gz#m" + k).toArray());
    }
    byte[] range = "# name: r\n# type: double_range\n1 1.1299999999999999 0.01".getBytes(UTF_8);
    assertThat(matrix("r.txt", range).toArray()).hasSize(14).endsWith(1.13);
  }

  @Test
  void datesMayHeadTheColumnsAndAFormulaMayBeGivenItsResult() throws IOException {
    for (String file : List.of("dates.xlsx#columns", "iso-dates.xlsx#columns")) {
      assertThat(matrix(file).transpose().toArray()).containsExactly(matrix("comma.csv").toArray());
    }
    assertThat(matrix("xlsxwriter.xlsx#given").toArray()).containsExactly(0, 2);
  }

  @Test
  void theLogicalAndOneAxisArraysOfPythonAreRead() throws IOException {
    for (String reference : List.of("logical.mat#B", "logical.mat#SB", "arrays.npz#B")) {
      assertThat(matrix(reference).toArray()).containsExactly(POSITIVE);
    }
    for (String reference : List.of("arrays.npz#q", "sparse-vector.npz")) {
      assertThat(matrix(reference).toArray()).containsExactly(1, -2, 3);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          matrix/# rows: 2/# columns: 2/ 1.0 2.0/ 3.0            | m.txt:2:1: this Octave variable has fewer numbers
          matrix/# rows: 1/# columns: 2/ 1 2 3                   | has more numbers
          matrix/# rows: 1/# columns: 2/ 1 NA                    | m.txt:5:4: 'NA' is not a number
          sparse matrix/# nnz: 1/# rows: 2/# columns: 2/3 1 5    | m.txt:6:1: this is a row or a column
          matrix/# rows: 100000/# columns: 100000/1              | past the limit of 250000000
          """)
  void aMistakeInOctavesTextIsNamed(String lines, String message) {
    byte[] bytes = ("# name: M\n# type: " + lines.replace('/', '\n')).getBytes(UTF_8);
    assertThatThrownBy(() -> matrix("m.txt", bytes)).hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"array", "coordinate"})
  void aTriangleIsMirrored(String layout) throws IOException {
    assertThat(matrix("symmetric-" + layout + ".mtx").toArray())
        .containsExactly(2, 1, 0, 1, 0, -3, 0, -3, 5);
    assertThat(matrix("skew-" + layout + ".mtx").toArray())
        .containsExactly(0, -1, 0, 1, 0, -3, 0, 3, 0);
  }

  @Test
  void patternsIntegersAndRepeatedEntriesAreRead() throws IOException {
    assertThat(matrix("pattern.mtx").toArray()).containsExactly(1, 1, 0, 1, 0, 1, 0, 1, 1);
    assertThat(matrix("several.mat#none").toArray()).containsExactly(0, 0, 0, 0);
    assertThat(Matrices.vector("q.mat#q", bytes("several.mat")).values()).containsExactly(1, -2, 3);
    assertThat(Matrices.vector("q", bytes("int16.npy")).values()).containsExactly(1, -2, 3);
    assertThat(Matrices.vector("q", bytes("int64.npy")).values()).containsExactly(1, -2, 3);
    assertThat(Matrices.vector("q", bytes("uint8.npy")).values()).containsExactly(1, 200, 3);
    byte[] repeated =
        (BANNER + "coordinate real general\n1 3 3\n1 3 2\n1 1 5\n1 3 0.5").getBytes(UTF_8);
    assertThat(Matrices.vector("q", repeated).values()).containsExactly(5, 0, 2.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          several.mat      | choose one, as in several.mat#M
          several.mat#m    | did you mean 'M'?
          several.mat#note | not a real matrix
          several.mat#s    | not a real matrix
          several.mat#z    | not a real matrix
          several.mat#cube | not a real matrix
          several.mat#gap  | row 2, column 1 is NaN
          level4.mat       | '-v7'
          comma.csv#M      | remove '#M'
          complex.npy      | a.astype(float)
          cube.npy         | 3 axes
          c-order.npy#M    | remove '#M'
          comma.csv#heder  | did you mean '#header'?
          arrays.npz       | choose one, as in arrays.npz#M
          arrays.npz#note  | a.astype(float)
          csr.npz#data     | remove '#data'
          bsr.npz          | save a.tocsr()
          v73.mat#empty    | holds no numbers
          v73.mat#note     | not a real matrix
          pandas.xlsx      | has 5 sheets (default, bare, numbered, My costs, gap)
          pandas.xlsx#Bare | did you mean 'bare'?
          pandas.xlsx#gap  | pandas.xlsx#gap:2:1: this entry is empty
          xlsxwriter.xlsx#unknown | the formula in A2 has no result stored
          xlsxwriter.xlsx#text | A2 holds the text '1,400'
          dates.xlsx#among | row 1, column 2 holds 'a date'
          iso-dates.xlsx#among | row 1, column 2 holds '2024-01-30
          uncalculated.xlsx | the formula in A4 has no result stored
          """)
  void whatIsNoRealMatrixIsRefused(String file, String message) {
    assertThatThrownBy(() -> matrix(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          coordinate complex general/1 1 1/1 1 1 1     | m.mtx:1:34: the banner has 'complex'
          coordinate real general/2 2 1/0 1 5          | m.mtx:3:1: there is no row '0'
          coordinate real general/2 2 1/1 2 nan        | row 1, column 2 holds 'nan'
          coordinate real general/2 2 2/1 2 5.000000   | ends before the 2 entries
          coordinate real general/2 2 1/1 2 5/2 2 5    | one more than the 1 entries
          coordinate real symmetric/2 2 2/1 2 5/2 1 5  | both sides of the diagonal
          coordinate real skew-symmetric/2 2 1/1 1 5   | zero diagonal
          array real symmetric/2 3/1                   | must be square
          array real general/2                         | line of sizes
          coordinate real general/99999999999 2 0      | past the limit of 10000000 rows
          array real general/1000000 1000000/1         | past the limit of 250000000
          """)
  void aMistakeInMatrixMarketIsNamed(String lines, String message) {
    byte[] bytes = (BANNER + lines.replace('/', '\n')).getBytes(UTF_8);
    assertThatThrownBy(() -> Matrices.matrix("m.mtx", bytes))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"c-order.npy", "plain.mat", "compressed.mat", "comma.csv.gz", "alone.npz"})
  void aBinaryFileCutShortIsRefused(String file) throws IOException {
    byte[] whole = bytes(file);
    for (int length = 10; length < whole.length; length++) {
      byte[] part = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> Matrices.matrix(file, part)).isInstanceOf(InputException.class);
    }
  }

  @Test
  void aBannerAfterOtherTextIsNotTakenForATable() {
    byte[] bytes = ("copied: " + BANNER + "coordinate real general\n1 1 1\n1 1 5").getBytes(UTF_8);
    assertThatThrownBy(() -> Matrices.matrix("m.txt", bytes))
        .hasMessageContaining("the banner has");
  }

  @Test
  void dataFilesAreKnownByTheirExtension() {
    assertThat(List.of("m.csv", "data/My Model.MAT#M", "C:\\a\\q.npy", "book.xlsx"))
        .allMatch(FileReference::isDataFile);
    assertThat(List.of("uniform(0, 1)", "1.5", "x.^2", "csv", "2 * t"))
        .noneMatch(FileReference::isDataFile);
  }

  @Test
  void claimsAndLargeFilesAreRefusedInASmallHeap(@TempDir Path folder) throws Exception {
    Path market =
        Files.writeString(
            folder.resolve("a.mtx"), BANNER + "coordinate real general\n9 9 20000000\n1 1 1");
    String header =
        new String(bytes("c-order.npy"), ISO_8859_1).replace("(4, 3), }      ", "(9000, 9000), }");
    Path numpy = Files.writeString(folder.resolve("b.npy"), header, ISO_8859_1);
    ByteBuffer longData =
        ByteBuffer.wrap(bytes("plain.mat")).order(ByteOrder.LITTLE_ENDIAN).putInt(180, 1 << 30);
    Path matlab = Files.write(folder.resolve("c.mat"), longData.array());
    Path table =
        Files.writeString(folder.resolve("d.csv"), ("1,".repeat(999) + "1\n").repeat(5000));
    assertThat(
            ChildJvm.run(
                Solve.class,
                List.of("-Xmx64m"),
                market.toString(),
                numpy.toString(),
                matlab.toString(),
                table.toString()))
        .containsSubsequence(
            "a.mtx:2: the matrix does not fit",
            "b.npy: the matrix does not fit",
            "c.mat: this MATLAB file is damaged",
            "d.csv: the matrix does not fit");
  }

  @Test
  void aMillionRowsOfFiveEntriesAreSolvedInASmallHeap(@TempDir Path folder) throws Exception {
    int dim = 1_000_000;
    Path file = folder.resolve("large.mtx");
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(BANNER + "coordinate real general\n" + dim + " " + dim + " " + 5 * dim + "\n");
      for (int i = 0; i < dim; i++) {
        for (int k = 0; k < 5; k++) {
          out.write((i + 1) + " " + ((i + 1009 * k) % dim + 1) + (k == 0 ? " 1\n" : " -0.05\n"));
        }
      }
    }
    // Each row sums to 0.8, so M x = 1 at x = 1.25.
    String output = ChildJvm.run(Solve.class, List.of("-Xmx400m"), file.toString());
    assertThat(Double.parseDouble(output)).isCloseTo(1.25, within(1e-9));
  }

  /**
   * Reads each file, and prints the refusal or the last entry of the solution of {@code M x = 1}.
   */
  static final class Solve {
    public static void main(String[] files) throws IOException {
      for (String file : files) {
        try {
          LinearMap map = LinearMap.of(Matrices.matrix(file, Files.readAllBytes(Path.of(file))));
          DenseVector x = VectorMath.zeros(map.rows());
          DenseVector image = VectorMath.zeros(map.rows());
          for (int step = 0; step < 15; step++) {
            map.multiply(x, image);
            Arrays.setAll(x.values(), i -> x.apply(i) - (image.apply(i) - 1));
          }
          System.out.println(x.apply(map.rows() - 1));
        } catch (InputException refusal) {
          System.out.println(refusal.getMessage());
        }
      }
    }

    private Solve() {}
  }
}
