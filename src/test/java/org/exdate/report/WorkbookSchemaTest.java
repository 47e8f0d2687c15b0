package org.exdate.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlObject;
import org.apache.xmlbeans.XmlOptions;
import org.exdate.carry.Handling;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Excel offers to repair a workbook in which one element is out of place. */
class WorkbookSchemaTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void everyPartMeetsTheSchemaOfTheFormat(boolean withCharts) throws IOException {
    Reports report =
        withCharts ? Reports.of(Reports.listed("E1", "<b>&\"", Handling.NONE)) : new Reports();
    try (XSSFWorkbook book = Sheets.open(report.writeTo(folder))) {
      var parts = new ArrayList<XmlObject>();
      parts.add(book.getCTWorkbook());
      parts.add(book.getStylesSource().getCTStylesheet());
      for (Sheet sheet : book) {
        parts.add(((XSSFSheet) sheet).getCTWorksheet());
      }
      XSSFDrawing drawing = book.getSheetAt(0).getDrawingPatriarch();
      assertThat(drawing != null).isEqualTo(withCharts);
      if (drawing != null) {
        parts.add(drawing.getCTDrawing());
        drawing.getCharts().forEach(chart -> parts.add(chart.getCTChartSpace()));
      }
      assertThat(parts).flatMap(WorkbookSchemaTest::errors).isEmpty();
    }
  }

  private static List<XmlError> errors(XmlObject part) {
    var errors = new ArrayList<XmlError>();
    part.validate(new XmlOptions().setErrorListener(errors));
    return errors;
  }
}
