package org.exdate;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.exdate.cli.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the code to docs/architecture.md. */
class LayersTest {
  private static final List<String> LAYERS =
      List.of(
          ("problem bytes contract calendar yaml disk adjust notice feed spill match explain valuation"
                  + " carry report settings reconcile store job notify schedule workers sample cli")
              .split(" "));

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

  private static String[] packages(Stream<String> layers) {
    return layers.map(layer -> "org.exdate." + layer + "..").toArray(String[]::new);
  }

  @Test
  void aPackageUsesOnlyThoseBeforeIt() {
    classes().should().resideInAnyPackage(packages(LAYERS.stream())).check(PRODUCT);
    for (int layer = 1; layer < LAYERS.size(); layer++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(LAYERS.stream().limit(layer)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(Stream.of(LAYERS.get(layer))))
          .check(PRODUCT);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "org.springframework.., store job schedule workers",
    "org.springframework.amqp.., workers",
    "org.apache.poi.., feed report",
    "org.apache.pdfbox.., notice",
    "picocli.., cli"
  })
  void aLibraryStaysWithItsSubject(String library, String layers) {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages(Stream.of(layers.split(" "))))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(PRODUCT);
  }

  @Test
  void everyPackageSaysWhatItIsFor() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      assertThat(files.filter(Files::isRegularFile))
          .isNotEmpty()
          .allSatisfy(
              file ->
                  assertThat(file.resolveSibling("package-info.java"))
                      .content()
                      .startsWith("/**")
                      .contains("@NullMarked"));
    }
  }
}
