package org.exdate.report.table;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTableTest {
  private static final ReportTable<String> TEXTS =
      ReportTable.of(
          ReportColumn.text("text", 1, text -> text), ReportColumn.count("length", String::length));

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1", "-1+1", "-A1", "@SUM(A1)", "\tx", "\rx", "  =1+1"})
  void formulaGetsAnApostrophe(String text) {
    assertThat(writtenAndRead(text)).isEqualTo("'" + text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-12.5", "- 0.18", "/ 3", "a=b", "00456", "#1", "a,\"b\"\nc", ""})
  void otherTextIsKept(String text) {
    assertThat(writtenAndRead(text)).isEqualTo(text);
  }

  @Property(seed = "11", tries = 200)
  void anyTextComesBackWholeAndNeverAsAFormula(@ForAll String text) {
    assertThat(writtenAndRead(text)).isIn(text, "'" + text).doesNotMatch("(?s)[=+@].*");
  }

  @Property(seed = "12", tries = 200)
  void numbersForPeopleAreGroupedAndNeverRounded(@ForAll long digits) {
    BigDecimal value = BigDecimal.valueOf(digits, 4);

    assertThat(ShownText.of(value, 2))
        .isEqualTo(
            new DecimalFormat("#,##0.00##", DecimalFormatSymbols.getInstance(Locale.US))
                .format(value));
  }

  private static String writtenAndRead(String text) {
    var out = new StringWriter();
    CsvTable.write(TEXTS, Stream.of(text), out);
    return CsvReader.builder().ofNamedCsvRecord(out.toString()).iterator().next().getField("text");
  }
}
