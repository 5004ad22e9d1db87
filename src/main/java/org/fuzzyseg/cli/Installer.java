package org.fuzzyseg.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.fuzzyseg.io.AtomicFile;
import org.fuzzyseg.io.FileErrors;
import org.fuzzyseg.run.FuzzySegException;

/** Copies the plugin, the libraries that are missing and the example scripts into an ImageJ. */
final class Installer {
  /** Splits a jar's name as Fiji's updater does: the version starts at a hyphen and a digit. */
  private static final Pattern JAR = Pattern.compile("(.+?)(?:-(\\d{1,9}).*)?\\.jar");

  private static final String EXAMPLES = "script_templates/Fuzzy_Segmentation/";
  private static final int OLDEST_IMGLIB2 = 7;

  private final ImageJFolder target;
  private final Consumer<String> log;

  Installer(ImageJFolder target, Consumer<String> log) {
    this.target = target;
    this.log = log;
  }

  void install(Path plugin, Path libraryFolder) {
    List<Path> libraries = ImageJFolder.jarsIn(libraryFolder, 1);
    if (libraries.isEmpty()) {
      throw new FuzzySegException(
          "The libraries in " + libraryFolder + " are missing. Build again.");
    }
    Map<String, List<Path>> present =
        target.jars().stream().collect(Collectors.groupingBy(Installer::artifact));
    present.getOrDefault("imglib2", List.of()).forEach(this::requireRecent);
    for (Path library : libraries) {
      if (present.containsKey(artifact(library))) {
        report("Kept", present.get(artifact(library)).get(0));
      } else if (!artifact(library).equals("ij")) {
        copy(library, target.libraries());
      }
    }
    // The old version goes only when the new one is safely there.
    Path installed = copy(plugin, target.plugins());
    for (Path old : present.getOrDefault(artifact(plugin), List.of())) {
      if (!old.equals(installed)) {
        remove(old);
      }
    }
    copyExamples(plugin);
  }

  private void requireRecent(Path imglib2) {
    String major = nameParts(imglib2).group(2);
    if (major != null && Integer.parseInt(major) < OLDEST_IMGLIB2) {
      throw new FuzzySegException(
          "Nothing was installed: the plugin needs ImgLib2 7.1 or later, and "
              + imglib2
              + " is older. Update "
              + target.product()
              + " first (Fiji 2.17 or later will do).");
    }
  }

  private Path copy(Path jar, Path folder) {
    Path copy = folder.resolve(jar.getFileName());
    AtomicFile.write(copy, out -> Files.copy(jar, out));
    report("Installed", copy);
    return copy;
  }

  private void remove(Path jar) {
    try {
      Files.deleteIfExists(jar);
      report("Removed", jar);
    } catch (IOException e) {
      throw new FuzzySegException(
          "Cannot remove the old " + jar + ". Quit " + target.product() + " and install again.", e);
    }
  }

  /** An example that is already there stays, since its user may have edited it. */
  private void copyExamples(Path plugin) {
    try (ZipFile jar = new ZipFile(plugin.toFile())) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().startsWith(EXAMPLES) && !entry.isDirectory()) {
          Path copy = target.examples().resolve(Path.of(entry.getName()).getFileName());
          boolean absent = !Files.exists(copy);
          if (absent) {
            AtomicFile.write(copy, out -> jar.getInputStream(entry).transferTo(out));
          }
          report(absent ? "Installed" : "Kept", copy);
        }
      }
    } catch (IOException e) {
      throw FileErrors.cannotRead(plugin, e);
    }
  }

  private void report(String action, Path file) {
    log.accept(String.format(Locale.ROOT, "%-10s%s", action, target.root().relativize(file)));
  }

  private static String artifact(Path jar) {
    return nameParts(jar).group(1);
  }

  private static Matcher nameParts(Path jar) {
    Matcher parts = JAR.matcher(jar.getFileName().toString());
    if (!parts.matches()) {
      throw new FuzzySegException("The jar " + jar + " has no name. Remove it.");
    }
    return parts;
  }
}
