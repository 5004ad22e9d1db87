package org.fuzzyseg.reports;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fuzzyseg.option.Option;
import org.junit.jupiter.api.Test;

class OptionsReportTest {
  @Test
  void thePageOfOptionsIsCurrent() throws IOException {
    assertThat(Files.readString(Path.of("docs/options.md")))
        .as("run: docs/measure options > docs/options.md")
        .isEqualToNormalizingNewlines(OptionsReport.page());
  }

  /** The page walks the commands and the methods; this finds the declarations by another way. */
  @Test
  void everyDeclaredOptionIsExplained() throws ReflectiveOperationException {
    List<String> rows = new ArrayList<>();
    for (JavaClass type :
        new ClassFileImporter()
            .importUrl(Option.class.getProtectionDomain().getCodeSource().getLocation())) {
      for (JavaField declared : type.getFields()) {
        if (declared.getRawType().isEquivalentTo(Option.class)
            && declared.getModifiers().contains(JavaModifier.STATIC)) {
          Field field = declared.reflect();
          field.setAccessible(true);
          Option<?> option = (Option<?>) field.get(null);
          rows.add("| `" + option.key() + "` | " + option.help() + " |");
        }
      }
    }
    assertThat(rows).hasSizeGreaterThan(100);
    String page = OptionsReport.page();
    assertThat(rows).filteredOn(row -> !page.contains(row)).isEmpty();
  }
}
