package org.exdate;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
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
  private static final int MOST_TYPES_IN_A_FOLDER = 33;

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

  private static String[] packages(Stream<String> layers) {
    return layers.map(layer -> "org.exdate." + layer + "..").toArray(String[]::new);
  }

  @Test
  void aLayerUsesOnlyThoseBelowIt() {
    var layers = layeredArchitecture().consideringOnlyDependenciesInAnyPackage("org.exdate..");
    for (String layer :
        List.of(
            "support", "domain", "ingest", "engine", "report", "store", "app", "console", "cli")) {
      layers = layers.layer(layer).definedBy("org.exdate." + layer + "..");
    }
    layers
        .ensureAllClassesAreContainedInArchitecture()
        .whereLayer("support")
        .mayNotAccessAnyLayer()
        .whereLayer("domain")
        .mayOnlyAccessLayers("support")
        .whereLayer("ingest")
        .mayOnlyAccessLayers("support", "domain")
        .whereLayer("engine")
        .mayOnlyAccessLayers("support", "domain", "ingest")
        .whereLayer("report")
        .mayOnlyAccessLayers("support", "domain")
        .whereLayer("store")
        .mayOnlyAccessLayers("support", "domain")
        .whereLayer("app")
        .mayOnlyAccessLayers("support", "domain", "ingest", "engine", "report", "store")
        .whereLayer("console")
        .mayOnlyAccessLayers("support", "domain", "report", "app")
        .whereLayer("cli")
        .mayOnlyAccessLayers("support", "domain", "report", "app", "console")
        .check(PRODUCT);
  }

  @Test
  void theEngineReadsFilesThroughFeedsAlone() {
    noClasses()
        .that()
        .resideInAPackage("org.exdate.engine..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.exdate.ingest..")
                .and(
                    resideOutsideOfPackages(
                        "org.exdate.ingest.feed", "org.exdate.ingest.feed.source")))
        .check(PRODUCT);
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("org.exdate.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void foldersAreSmallAndNoNameIsUsedTwice() {
    List<JavaClass> types =
        PRODUCT.stream()
            .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
            .toList();
    assertThat(types).extracting(JavaClass::getSimpleName).doesNotHaveDuplicates();
    assertThat(types.stream().collect(groupingBy(JavaClass::getPackageName, counting())))
        .allSatisfy(
            (folder, count) ->
                assertThat(count).as(folder).isLessThanOrEqualTo(MOST_TYPES_IN_A_FOLDER));
  }

  @ParameterizedTest
  @CsvSource({
    "org.springframework.., store app console",
    "org.springframework.boot.., console",
    "org.springframework.web.., console",
    "org.springframework.amqp.., app.batch.remote",
    "org.apache.poi.., support ingest report",
    "org.apache.pdfbox.., ingest.notice.extract",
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
