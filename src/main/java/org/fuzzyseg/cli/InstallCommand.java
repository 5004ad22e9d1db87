package org.fuzzyseg.cli;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.FuzzySegException;

/** {@code fuzzyseg install}: puts the plugin into Fiji or ImageJ. */
final class InstallCommand implements Command {
  @Override
  public String name() {
    return "install";
  }

  @Override
  public String summary() {
    return "Install the plugin into Fiji or ImageJ.";
  }

  @Override
  public List<String> operands() {
    return List.of("FIJI_OR_IMAGEJ_DIR");
  }

  @Override
  public List<String> footer() {
    return List.of("Older versions of the plugin are removed. Libraries already there are kept.");
  }

  @Override
  public int run(List<String> operands, Options options, Terminal terminal) {
    ImageJFolder target = ImageJFolder.at(Path.of(operands.get(0)));
    Path plugin = ownJar();
    new Installer(target, terminal::print).install(plugin, plugin.resolveSibling("lib"));
    terminal.print("Restart " + target.product() + " and look under Plugins > Fuzzy Segmentation.");
    return DONE;
  }

  private static Path ownJar() {
    try {
      Path code =
          Path.of(InstallCommand.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      if (Files.isRegularFile(code)) {
        return code;
      }
      throw new FuzzySegException("Only the built jar can be installed. Run ./fuzzyseg install.");
    } catch (URISyntaxException e) {
      throw new FuzzySegException("Cannot tell where the plugin's jar is: " + e.getMessage(), e);
    }
  }
}
