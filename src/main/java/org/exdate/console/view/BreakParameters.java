package org.exdate.console.view;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import org.exdate.app.browse.BreakOrder;
import org.exdate.app.browse.BreakQuery;
import org.exdate.domain.breaks.BreakFilter;
import org.exdate.domain.breaks.BreakStatus;
import org.exdate.domain.breaks.Cause;
import org.exdate.support.error.WrongUseException;
import org.jspecify.annotations.Nullable;

/**
 * Reads which breaks are wanted from an address or a form. The names are those of the flags of
 * {@code breaks list}.
 */
public final class BreakParameters {
  public static final List<String> OF_THE_COMMAND =
      List.of("min-age", "owner", "account", "cause", "status", "source", "notice");

  private final Map<String, String> given;

  private BreakParameters(Map<String, String> given) {
    this.given = given;
  }

  /** An empty owner asks for the breaks without one. */
  public static BreakQuery ofApi(Map<String, String> given) {
    var parameters = new BreakParameters(given);
    return new BreakQuery(
        parameters.filter(given.get("owner")), Integer.MAX_VALUE, false, "", "", null, false);
  }

  /** A field that was left empty asks for nothing. */
  public static BreakQuery ofPage(Map<String, String> given) {
    var parameters = new BreakParameters(given);
    return new BreakQuery(
        parameters.filter(parameters.text("unowned") != null ? "" : parameters.text("owner")),
        parameters.days("max-age", Integer.MAX_VALUE),
        parameters.text("new") != null,
        given.getOrDefault("q", ""),
        given.getOrDefault("why", ""),
        requireNonNullElse(parameters.choice("sort", BreakOrder.class), BreakOrder.EXPOSURE),
        parameters.text("reverse") != null);
  }

  private BreakFilter filter(@Nullable String owner) {
    return new BreakFilter(
        days("min-age", 0),
        owner,
        text("account"),
        choice("cause", Cause.class),
        choice("status", BreakStatus.class),
        text("source"),
        text("notice"));
  }

  private @Nullable String text(String name) {
    String value = given.getOrDefault(name, "").strip();
    return value.isEmpty() ? null : value;
  }

  private int days(String name, int otherwise) {
    String value = text(name);
    if (value != null && !value.matches("\\d{1,9}")) {
      throw new WrongUseException(name + ": \"" + value + "\" is not a number of days");
    }
    return value == null ? otherwise : Integer.parseInt(value);
  }

  private <E extends Enum<E>> @Nullable E choice(String name, Class<E> type) {
    String value = text(name);
    List<E> all = List.of(type.getEnumConstants());
    return value == null
        ? null
        : all.stream()
            .filter(constant -> constant.name().equalsIgnoreCase(value))
            .findFirst()
            .orElseThrow(
                () -> new WrongUseException(name + ": \"" + value + "\" is not one of " + all));
  }
}
