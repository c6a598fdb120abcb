package org.visweep;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the code to docs/architecture.md, whose table lists the packages from top to bottom. */
class ArchitectureTest {
  static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");

  private static List<String> topToBottom() throws IOException {
    String manual = Files.readString(Path.of("docs/architecture.md"));
    String section = manual.split("\n## Packages\n", -1)[1].split("\n## ", -1)[0];
    return Pattern.compile("(?m)^\\| `([a-z.]+)` \\|")
        .matcher(section)
        .results()
        .map(row -> row.group(1))
        .toList();
  }

  private static String[] packages(List<String> names) {
    return names.stream().map(name -> "org.visweep." + name).toArray(String[]::new);
  }

  private static List<Path> sources(String root) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(root))) {
      return files
          .filter(file -> file.toString().matches(".*/java8?/.*/[A-Z]\\w*\\.java"))
          .toList();
    }
  }

  @Test
  void eachPackageUsesOnlyThoseBelowIt() throws IOException {
    List<String> order = topToBottom();

    assertThat(CLASSES.stream().map(JavaClass::getPackageName).distinct())
        .filteredOn(name -> !name.equals("org.visweep"))
        .containsExactlyInAnyOrder(packages(order));
    for (int i = 1; i < order.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(order.subList(i, i + 1)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(order.subList(0, i)))
          .check(CLASSES);
    }
  }

  @Test
  void theBackEndsKnowOnlyTheIntermediateForm() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(List.of("formula.emit", "formula.interpret", "formula.pass")))
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.formula\\.((syntax|check|builtin)\\..*|term\\.(Term|Statement).*)")
        .check(CLASSES);
  }

  @Test
  void belowResultsTheOnlyPartOfSparkIsItsVectorsAndMatrices() throws IOException {
    List<String> order = topToBottom();

    noClasses()
        .that()
        .resideInAnyPackage(packages(order.subList(order.indexOf("job"), order.size())))
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("org.apache.spark..", "org.apache.hadoop..", "org.apache.parquet..")
                .and(resideOutsideOfPackage("org.apache.spark.ml.linalg")))
        .check(CLASSES);
  }

  @Test
  void nothingTouchesBreeze() {
    noClasses().should().dependOnClassesThat().resideInAPackage("breeze..").check(CLASSES);
  }

  @Test
  void noTwoTypesShareAName() throws IOException {
    assertThat(sources("src")).isNotEmpty().map(Path::getFileName).doesNotHaveDuplicates();
  }

  @Test
  void eachPackageSaysWhatItIsFor() throws IOException {
    assertThat(sources("src/main/java"))
        .isNotEmpty()
        .allSatisfy(file -> assertThat(file.resolveSibling("package-info.java")).exists());
  }
}
