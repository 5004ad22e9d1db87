package org.fuzzyseg;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LayersTest {
  /** From the top: a package imports only from the rows below its own. */
  private static final List<Set<String>> LAYERS =
      List.of(
          Set.of("spark"),
          Set.of("cli", "imagej", "scijava"),
          Set.of("table"),
          Set.of("batch"),
          Set.of("output"),
          Set.of("io", "gallery"),
          Set.of("render"),
          Set.of(""),
          Set.of("plan"),
          Set.of("engine"),
          Set.of("prepare", "object"),
          Set.of("judge"),
          Set.of("feature", "shell", "measure"),
          Set.of("block"),
          Set.of("spatial"),
          Set.of("method"),
          Set.of("cluster", "image"),
          Set.of("option", "numeric"),
          Set.of("run"));

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Segmenter.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void packagesImportOnlyFromLowerLayers() {
    assertThat(
            PRODUCT.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> PRODUCT.contain(use.getTargetClass().getName()))
                .filter(
                    use ->
                        !mayUse(topPackage(use.getOriginClass()), topPackage(use.getTargetClass())))
                .map(
                    use ->
                        use.getOriginClass().getName() + " uses " + use.getTargetClass().getName())
                .distinct())
        .isEmpty();
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            PRODUCT.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void methodFamiliesFormNoCycle() {
    slices().matching("org.fuzzyseg.method.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theCoreKnowsNoImageJ() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "..cli..",
            "..imagej..",
            "..scijava..",
            "..batch..",
            "..output..",
            "..table..",
            "..io..",
            "..gallery..",
            "..render..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("ij..", "org.scijava..", "java.awt..", "javax.swing..")
        .check(PRODUCT);
  }

  private static boolean mayUse(String user, String used) {
    return user.equals(used) || layer(user) < layer(used);
  }

  private static int layer(String name) {
    return IntStream.range(0, LAYERS.size())
        .filter(row -> LAYERS.get(row).contains(name))
        .findAny()
        .orElseThrow(() -> new AssertionError("Package " + name + " has no layer."));
  }

  private static String topPackage(JavaClass type) {
    // The bridge is the inner side of the public package.
    return type.getPackageName().replaceFirst("^org\\.fuzzyseg(?:\\.internal)?\\.?([^.]*).*", "$1");
  }
}
