package org.fuzzyseg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.FuzzySegException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  /** Prints what it was given, or fails as its first operand says. */
  private static final class Echo implements Command {
    @Override
    public String name() {
      return "echo";
    }

    @Override
    public String summary() {
      return "Repeat 100% of it.";
    }

    @Override
    public List<String> operands() {
      return List.of("FIRST", "[SECOND]");
    }

    @Override
    public List<Option<?>> options() {
      return List.of(
          FitOptions.FUZZINESS,
          FitOptions.SCALING,
          new Option<>("loud", "Loud", Domain.flag(), "false", "Shout."));
    }

    @Override
    public int run(List<String> operands, Options options, Terminal terminal) {
      switch (operands.get(0)) {
        case "bad" -> throw new FuzzySegException("Bad input.");
        case "huge" -> throw new OutOfMemoryError();
        case "bug" -> throw new IllegalStateException("oops");
        default -> terminal.print(operands + " " + options.given());
      }
      return DONE;
    }
  }

  private int run(String line) {
    Terminal terminal = new Terminal(new PrintWriter(out), new PrintWriter(err), false);
    return Main.run(List.of(new Echo()), List.of(line.split(" ")), terminal);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      echo a --fuzziness 3 b          | [a, b] {fuzziness=3}
      echo --loud a --fuzziness=-3    | [a] {fuzziness=-3, loud=true}
      echo a --loud=false             | [a] {loud=false}
      echo a --loud false             | [a] {loud=false}
      echo @a ${sys:user.dir}         | [@a, ${sys:user.dir}] {}
      echo -- --loud                  | [--loud] {}
      """)
  void passesOnOnlyWhatWasTyped(String line, String expected) {
    assertThat(run(line)).isZero();
    assertThat(out.toString().strip()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ehco a                             | 2 | Did you mean echo?
      echo a --fuzzyness 3               | 2 | Did you mean --fuzziness?
      echo a -scaling=unit               | 2 | Did you mean --scaling?
      echo a --fuzziness                 | 2 | --fuzziness needs a value
      echo a --fuzziness --loud          | 2 | --fuzziness needs a value
      echo a --fuzziness 2 --fuzziness 3 | 2 | given twice
      echo                               | 2 | FIRST is missing
      echo a b c                         | 2 | one argument too many
      echo bad                           | 1 | Bad input.
      echo huge                          | 1 | JAVA_OPTS=-Xmx
      echo bug                           | 1 | Unexpected failure in MainTest.java
      """)
  void explainsFailuresInOneLine(String line, int status, String message) {
    assertThat(run(line)).isEqualTo(status);
    assertThat(err.toString()).contains(message).hasLineCount(1);
  }

  @Test
  void helpComesFromTheDeclarations() {
    assertThat(run("echo --help")).isZero();
    assertThat(out.toString().replaceAll("\\s+", " "))
        .contains(
            "fuzzyseg echo FIRST [SECOND]",
            "Repeat 100% of it.",
            "--fuzziness NUMBER",
            "one of zscore",
            "Default: 2.");
  }

  @Test
  void progressIsErasedBeforeANote() {
    Terminal terminal = new Terminal(new PrintWriter(out), new PrintWriter(err), true);
    terminal.draw("Fitting 5%");
    terminal.note("Note");
    assertThat(err.toString()).isEqualToIgnoringNewLines("\r\rFitting 5%\r          \rNote");
  }
}
