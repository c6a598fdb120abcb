package org.visweep;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** The types marked {@link PublicApi} are those of the manual, the Javadoc and the release. */
public class PublicApiTest {
  /** The names of the marked types. */
  public static final Set<String> MARKED =
      ArchitectureTest.CLASSES.stream()
          .filter(type -> type.isAnnotatedWith(PublicApi.class))
          .map(JavaClass::getName)
          .collect(Collectors.toSet());

  private static Stream<MatchResult> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results();
  }

  private static String outerName(String name) {
    return name.replaceFirst("\\$.*", "");
  }

  @Test
  void theManualListsThem() throws IOException {
    Stream<String> listed =
        matches("(?m)^\\| `([a-z]+)` \\|(.*)", Files.readString(Path.of("docs/java.md")))
            .flatMap(
                row ->
                    matches("\\w+", row.group(2))
                        .map(type -> "org.visweep." + row.group(1) + "." + type.group()));

    assertThat(listed).isNotEmpty().containsExactlyInAnyOrderElementsOf(MARKED);
  }

  @Test
  void theJavadocShowsThemAlone() throws IOException {
    Stream<String> shown =
        matches("<include>(org/visweep/.*)\\.java<", Files.readString(Path.of("pom.xml")))
            .map(include -> include.group(1).replace('/', '.'));

    assertThat(shown).containsExactlyInAnyOrderElementsOf(MARKED);
  }

  /** {@code mvn -Pchecks verify} compares the signatures. */
  @Test
  void allThoseOfTheReleaseAreMarkedAndCompared() throws IOException {
    List<String> compared =
        matches("<include>(org\\.visweep\\..*)<", Files.readString(Path.of("pom.xml")))
            .map(include -> include.group(1))
            .toList();

    try (ZipFile release = new ZipFile("src/test/resources/released/api.jar")) {
      assertThat(
              release.stream()
                  .map(ZipEntry::getName)
                  .filter(file -> file.endsWith(".class"))
                  .map(file -> outerName(file.replace(".class", "").replace('/', '.')))
                  .distinct())
          .containsExactlyInAnyOrderElementsOf(compared)
          .isSubsetOf(MARKED);
    }
  }

  @Test
  void theyExposeNothingInternal() {
    List<String> exposed =
        ArchitectureTest.CLASSES.stream()
            .filter(
                type ->
                    MARKED.contains(outerName(type.getName()))
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(type -> type.getCodeUnits().stream())
            .filter(unit -> unit.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(unit -> unit.getAllInvolvedRawTypes().stream())
            .map(type -> outerName(type.getName()))
            .filter(name -> name.startsWith("org.visweep."))
            .toList();

    assertThat(exposed).isNotEmpty().isSubsetOf(MARKED);
  }
}
