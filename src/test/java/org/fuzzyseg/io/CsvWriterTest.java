package org.fuzzyseg.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CsvWriterTest {
  private final StringBuilder out = new StringBuilder();
  private final CsvWriter csv = new CsvWriter(out);

  @Test
  void formulasBecomeTextButNumbersStay() {
    csv.texts(List.of("=1+1.tif", "-ctrl", "+ve", "@x", " =2", "-1.5e3", "a,\"b\"")).endRow();
    assertThat(out).hasToString("'=1+1.tif,'-ctrl,'+ve,'@x,' =2,-1.5e3,\"a,\"\"b\"\"\"\n");
  }

  @Test
  void numbersAreShortAndExact() {
    csv.number(1234567).number(0.1f).number(-2.0).number(Double.NaN).number(1e-9).endRow();
    assertThat(out).hasToString("1234567,0.1,-2,,1.0E-9\n");
  }
}
