package org.exdate.support.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Map;
import org.exdate.support.bytes.Bytes;
import org.junit.jupiter.api.Test;

class XlsxWorkbookTest {
  private static final Map<String, Bytes> PARTS =
      Map.of(
          "_rels/.rels",
              part(
                  "<Relationships><Relationship Type='x/officeDocument' Target='main/day.xml'/></Relationships>"),
          "main/day.xml",
              part(
                  "<workbook><workbookPr date1904='1'/><sheet name='A' id='1'/><ext><workbookPr/></ext></workbook>"),
          "main/_rels/day.xml.rels",
              part(
                  "<Relationships><Relationship Id='1' Target='../Rows.xml'/><Relationship Type='x/sharedStrings' Target='/texts.xml'/></Relationships>"),
          "texts.xml", part("<sst><si><t>ABC_x0020_1</t></si></sst>"),
          "rows.xml",
              part(
                  "<row><c t='s'><v>0</v></c><c t='inlineStr'><is><t>_x005F_x0020_</t></is></c><c t='str'><v>a_x000D_\nb</v></c></row>"));

  @Test
  void onlyTheFirstPropertiesSayHowDaysAreCounted() throws IOException {
    assertThat(new XlsxWorkbook(PARTS, 1).from1904()).isTrue();
  }

  @Test
  void escapesAreUndoneOnceInEveryKindOfText() throws IOException {
    var workbook = new XlsxWorkbook(PARTS, 1);
    try (XlsxRows rows = workbook.rows(workbook.sheets().get(0))) {
      assertThat(rows.next()).isTrue();
      assertThat(rows.text(rows.cell(0))).isEqualTo("ABC 1");
      assertThat(rows.text(rows.cell(1))).isEqualTo("_x0020_");
      assertThat(rows.text(rows.cell(2))).isEqualTo("a\nb");
    }
  }

  private static Bytes part(String xml) {
    return () -> new ByteArrayInputStream(xml.getBytes(UTF_8));
  }
}
