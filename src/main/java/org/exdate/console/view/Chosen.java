package org.exdate.console.view;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;

/**
 * What was ticked and picked in a note that was refused. It is offered again, so that a proposal
 * that lacked its text does not become a mere note at the second try.
 */
public record Chosen(List<String> ids, boolean every, String owner, String status) {
  static Chosen of(HttpServletRequest request) {
    return new Chosen(
        List.of(requireNonNullElse(request.getParameterValues("id"), new String[0])),
        request.getParameter("every") != null,
        requireNonNullElse(request.getParameter("assign"), ""),
        requireNonNullElse(request.getParameter("become"), ""));
  }

  public boolean has(String id) {
    return ids.contains(id);
  }
}
