package org.exdate.report.xlsx;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.util.CellReference;

/** Walks the rows of one sheet, holding one at a time. */
public final class SheetCursor {
  private static final int MAX_COLUMNS = 16_384;

  private final String name;
  private final XMLStreamReader xml;
  private final CellValues values;
  private final List<CellValues.Stored> cells = new ArrayList<>();
  private int row;

  SheetCursor(String name, XMLStreamReader xml, CellValues values) {
    this.name = name;
    this.xml = xml;
    this.values = values;
  }

  public String name() {
    return name;
  }

  /** Moves to the next row; false at the end. */
  public boolean next() throws IOException {
    cells.clear();
    try {
      while (xml.hasNext()) {
        int event = xml.next();
        if (event == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals("row")) {
          return true;
        }
        if (event == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("row")) {
          String number = xml.getAttributeValue(null, "r");
          row = number == null ? row + 1 : Integer.parseInt(number);
        } else if (event == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("c")) {
          readCell();
        }
      }
      return false;
    } catch (XMLStreamException e) {
      throw new IOException("the sheet " + name + " is damaged near row " + row, e);
    }
  }

  /** The number of columns up to the row's last cell. */
  public int width() {
    return cells.size();
  }

  /** What a person sees in a column, counted from 0, without the space around it. */
  public String text(int column) throws IOException {
    return column < cells.size() ? values.text(cells.get(column)) : "";
  }

  /** Such as {@code Exceptions!C7}. */
  public String place(int column) {
    return name + "!" + CellReference.convertNumToColString(column) + row;
  }

  private void readCell() throws XMLStreamException {
    String place = xml.getAttributeValue(null, "r");
    int column = place == null ? cells.size() : columnOf(place);
    String type = requireNonNullElse(xml.getAttributeValue(null, "t"), "n");
    String style = requireNonNullElse(xml.getAttributeValue(null, "s"), "0");
    String value = "";
    String formula = "";
    while (xml.next() != XMLStreamConstants.END_ELEMENT || !xml.getLocalName().equals("c")) {
      if (xml.isStartElement()) {
        switch (xml.getLocalName()) {
          case "v" -> value = xml.getElementText();
          case "f" -> formula = xml.getElementText();
          case "is" -> value = SharedTexts.richText(xml);
          default -> {}
        }
      }
    }
    while (cells.size() <= column) {
      cells.add(CellValues.Stored.EMPTY);
    }
    cells.set(column, new CellValues.Stored(type, style, value, formula));
  }

  private static int columnOf(String place) throws XMLStreamException {
    int column = 0;
    for (int i = 0; i < place.length() && place.charAt(i) >= 'A' && column <= MAX_COLUMNS; i++) {
      column = 26 * column + place.charAt(i) - 'A' + 1;
    }
    if (column == 0 || column > MAX_COLUMNS) {
      throw new XMLStreamException("no such cell: " + place);
    }
    return column - 1;
  }
}
