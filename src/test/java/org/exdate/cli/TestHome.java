package org.exdate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.exdate.cli.context.LogFile;
import tools.jackson.databind.json.JsonMapper;

/** A home in a test's folder, worked through the command line in this process. */
public final class TestHome {
  /** What a command printed, and how it ended. */
  public record Result(int exit, String out, String err) {
    public String said() {
      return out + err;
    }

    /** Those columns of the CSV that was printed, a row to a string. */
    public List<String> rows(String... columns) {
      return select(out, columns);
    }
  }

  private final Path root;

  public TestHome(Path root) {
    this.root = root;
  }

  public Path path(String name) {
    return root.resolve(name);
  }

  public TestHome write(String name, String text) {
    try {
      Files.createDirectories(path(name).getParent());
      Files.writeString(path(name), text);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String read(String name) {
    try {
      return Files.readString(path(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a day's two files from rows of "account,symbol,quantity". */
  public TestHome day(String day, String brokerRows, String clearingRows) {
    String header = "account,symbol,quantity\n";
    return write("input/" + day + "/broker/book.csv", header + brokerRows)
        .write("input/" + day + "/clearing/report.csv", header + clearingRows);
  }

  /** Runs a command, whatever its end. No command may show a stack trace. */
  public Result attempt(String... arguments) {
    var out = new StringWriter();
    var err = new StringWriter();
    var line = new ArrayList<>(List.of("--home", root.toString()));
    line.addAll(List.of(arguments));
    int exit = Main.run(new PrintWriter(out), new PrintWriter(err), line.toArray(String[]::new));
    LogFile.silence();
    var result = new Result(exit, out.toString(), err.toString());
    assertThat(result.said()).doesNotContain("\tat ", "java.lang.");
    return result;
  }

  /** Runs a command that must end with this exit code. */
  public Result exdate(int exit, String... arguments) {
    Result result = attempt(arguments);
    assertThat(result.exit())
        .as("exdate %s%n%s", String.join(" ", arguments), result.said())
        .isEqualTo(exit);
    return result;
  }

  /** Runs a command that must finish. */
  public Result exdate(String... arguments) {
    return exdate(0, arguments);
  }

  /** Those columns of one of a day's CSV files, a row to a string with commas between. */
  public List<String> rows(String day, String file, String... columns) {
    return select(read("output/" + day + "/" + file), columns);
  }

  /** One value of a day's summary.json. */
  public String summary(String day, String key) {
    return JsonMapper.shared()
        .readTree(read("output/" + day + "/summary.json"))
        .get(key)
        .asString();
  }

  public static List<String> select(String csv, String... columns) {
    return CsvReader.builder().ofNamedCsvRecord(csv).stream()
        .map(row -> Arrays.stream(columns).map(row::getField).collect(Collectors.joining(",")))
        .toList();
  }
}
