/**
 * A reader for each format of position file, and for prices, dividends and orders. {@link
 * org.exdate.feed.Feeds} is the way in.
 *
 * <p>To add a format, implement {@code Format} and list it in {@code Formats}. It is given a {@code
 * Content}, already unpacked and decoded, and may open it any number of times: {@code head()} and
 * {@code table().head()} to recognise it; {@code lines()}, {@code reader()} or {@code
 * table().open()} to read it. It only finds texts, and parses no number, date or symbol:
 *
 * <pre>{@code
 * rows.fileDate(1, "02/16/2021"); // before the rows that it dates
 * rows.add(new RawRow(line).put(Column.SYMBOL, symbol).put(Column.QUANTITY, count));
 * rows.passOver(line, "cash");
 * throw content.cannotRead(line, "the file is cut short");
 * }</pre>
 *
 * <p>{@code RowBuilder} then validates the rows of every format alike.
 */
@NullMarked
package org.exdate.feed;

import org.jspecify.annotations.NullMarked;
