package org.fuzzyseg.output.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * One input of a run.
 *
 * @param card the file of its {@link ImageCard}, if it was finished
 * @param warnings if it was not finished, the reason
 */
public record ReportEntry(String file, Optional<Path> card, List<String> warnings) {}
