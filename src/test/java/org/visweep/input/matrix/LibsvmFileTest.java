package org.visweep.input.matrix;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.apache.spark.ml.linalg.Matrix;
import org.apache.spark.ml.linalg.SparseMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.visweep.input.FileReference;
import org.visweep.input.InputException;

class LibsvmFileTest {
  private static final String PLAIN = "1 1:0.5 4:-2\n-1\n2.5 2:3 3:1e-3\n";

  private static void assertRead(String name, byte[] bytes) {
    Matrix features = Matrices.matrix(name + "#X", bytes);
    assertThat(features).isInstanceOf(SparseMatrix.class);
    assertThat(features.numRows()).isEqualTo(3);
    assertThat(features.toArray()).containsExactly(0.5, 0, 0, 0, 0, 3, 0, 0, 1e-3, -2, 0, 0);
    assertThat(((SparseMatrix) features).rowIndices()).containsExactly(0, 3, 1, 2);
    assertThat(Matrices.matrix(name + "#y", bytes).numCols()).isOne();
    assertThat(Matrices.vector(name + "#y", bytes).values()).containsExactly(1, -1, 2.5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        PLAIN,
        "# Column indices are zero-based\n1 0:0.5 3:-2\n-1 \n2.5 1:3 2:0.001",
        "\uFEFF+1 4:-2 1:.5 \r\n\r\n-1\r\n2.5\t3:1E-3  2:+3\r\n",
        "1 qid:7 1:0.5 2:0 4:-2 # 9:9 \"a\n#\n-1 qid:7\n 2.5 qid:8 2:3 3:1e-3#b"
      })
  void everySpellingGivesTheSameMatrixAndLabels(String text) {
    assertRead("d.svm", text.getBytes(UTF_8));
    assertRead("d.txt", text.getBytes(UTF_8));
  }

  @Test
  void theFileMayBeCompressedOrWide() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(PLAIN.getBytes(UTF_8));
    }

    assertRead("d.libsvm.gz", packed.toByteArray());
    assertRead("d.SVMLIGHT", PLAIN.getBytes(UTF_16));
    assertThat(List.of("a.svm#X", "a.libsvm#y", "a.svmlight")).allMatch(FileReference::isDataFile);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1:2 3:4 | 2:1: the line has no label",
        "1,2 3:4 | 2:1: the label '1,2' has a comma",
        "cat 3:4 | 2:1: the label 'cat' is not a finite number",
        "1 3 4 | 2:3: '3' is not index:value",
        "1 -3:4 | 2:3: '-3:4' is not index:value",
        "1 3:4 qid:1 | 2:7: 'qid:1' is not index:value",
        "1 3: 4 | 2:5: the value in '3:' is not a finite number",
        "1 3:0,5 | 2:5: the value in '3:0,5' is not",
        "1 3:inf | 2:5: the value in '3:inf' is not",
        "1 3:1 2:1 3:0 | 2:11: index 3 occurs twice",
        "1 99999999999:1 | 2:3: index 99999999999 is past the limit"
      })
  void aWrongLineIsShown(String line, String message) {
    assertThatThrownBy(() -> Matrices.matrix("d.svm#y", ("1 1:1\n" + line).getBytes(UTF_8)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("d.svm:" + message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"d.svm", "d.svm#x", "d.svm#X#y", "d.txt", "d.txt#Y"})
  void aPartMustBeChosen(String reference) {
    assertThatThrownBy(() -> Matrices.matrix(reference, PLAIN.getBytes(UTF_8)))
        .hasMessageContaining("#X for the matrix");
  }

  @Test
  void aFileWithoutDataIsRefused() {
    assertThatThrownBy(() -> Matrices.matrix("d.svm#y", "# nothing\n".getBytes(UTF_8)))
        .hasMessageContaining("no samples");
    assertThatThrownBy(() -> Matrices.matrix("d.svm#X", "1\n2\n".getBytes(UTF_8)))
        .hasMessageContaining("no line has a feature");
  }
}
