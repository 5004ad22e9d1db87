package org.fuzzyseg.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.fuzzyseg.io.CsvWriter;
import org.fuzzyseg.io.FileErrors;
import org.fuzzyseg.object.FoundObjects;
import org.fuzzyseg.option.Numbers;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;

/**
 * A {@code NAME-objects.csv}. It is read a row at a time, since a folder may have millions.
 *
 * @param input the image that it is about
 */
record ObjectRows(String input, Path file) {
  /** Hides the rounding of sums and of the calibration, as in 0.16000000000000003. */
  private static final int DIGITS = 10;

  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setHeader().setSkipHeaderRecord(true).get();

  static void write(FoundObjects found, CsvWriter csv, Job job) {
    csv.texts(found.table().names()).text(Measurements.UNIT).endRow();
    found
        .table()
        .forEachRow(
            job,
            row -> {
              for (double value : row) {
                csv.number(value == Math.rint(value) ? value : Numbers.round(value, DIGITS));
              }
              csv.text(Measurements.plain(found.sizeUnit())).endRow();
            });
  }

  /** All rows under all columns; a cell is empty where an image lacks an axis or a channel. */
  static void concatenate(List<ObjectRows> tables, CsvWriter csv) {
    List<String> columns = new ArrayList<>();
    for (ObjectRows table : tables) {
      int next = 0;
      for (String column : table.read(CSVParser::getHeaderNames)) {
        if (!columns.contains(column)) {
          columns.add(next, column);
        }
        next = columns.indexOf(column) + 1;
      }
    }
    csv.text("file").texts(columns).endRow();
    for (ObjectRows table : tables) {
      table.forEach(
          row -> {
            csv.text(table.input);
            columns.forEach(column -> csv.text(row.isSet(column) ? row.get(column) : ""));
            csv.endRow();
          });
    }
  }

  long count() {
    return read(rows -> rows.stream().count());
  }

  private void forEach(Consumer<CSVRecord> action) {
    read(
        rows -> {
          rows.forEach(action);
          return rows;
        });
  }

  private <T> T read(Function<CSVParser, T> reading) {
    try (CSVParser rows = CSVParser.parse(file, StandardCharsets.UTF_8, FORMAT)) {
      if (!rows.getHeaderNames().contains("object")) {
        throw edited(null);
      }
      return reading.apply(rows);
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof CSVException) {
        throw edited(e);
      }
      throw e;
    } catch (IllegalArgumentException e) {
      throw edited(e);
    }
  }

  private FuzzySegException edited(Exception cause) {
    return new FuzzySegException(
        file + " has been changed, and is no table of objects. Move it away, and resume again.",
        cause);
  }
}
