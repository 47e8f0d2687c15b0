package org.exdate.ingest.feed.ibkr;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exdate.ingest.content.Content;
import org.exdate.ingest.feed.cell.NameNormalizer;

/** The languages into which an Activity Statement is translated, by words of its first lines. */
enum StatementLanguage {
  GERMAN("feldname|offene positionen|kontoinformation"),
  FRENCH("nom du champ|positions ouvertes|informations? du compte"),
  SPANISH("nombre del campo|posiciones abiertas|informacion sobre la cuenta"),
  ITALIAN("nome (?:del )?campo|posizioni aperte|informazioni sul conto"),
  PORTUGUESE("nome do campo|posicoes (?:em )?abert"),
  DUTCH("veldnaam|open posities|rekeninginformatie"),
  HUNGARIAN("mezo ?nev|nyitott poziciok"),
  RUSSIAN("\\p{IsCyrillic}"),
  // Japanese also has Chinese characters, so it comes first.
  JAPANESE("[\\p{IsHiragana}\\p{IsKatakana}]"),
  CHINESE("\\p{IsHan}");

  private final String words;

  StatementLanguage(String words) {
    this.words = words;
  }

  /** Such as "French"; empty if the headers are English, or in no language known here. */
  static Optional<String> of(Content content) {
    String headers =
        content.table().head().stream()
            .filter(row -> row.cell(1).equalsIgnoreCase("Header"))
            .map(row -> NameNormalizer.unaccented(row.text()))
            .collect(Collectors.joining("\n"));
    return Stream.of(values())
        .filter(language -> Pattern.compile(language.words).matcher(headers).find())
        .findFirst()
        .map(
            language ->
                language.name().charAt(0) + language.name().substring(1).toLowerCase(Locale.ROOT));
  }
}
