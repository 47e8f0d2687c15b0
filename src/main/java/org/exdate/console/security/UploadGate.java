package org.exdate.console.security;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Locale;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Refuses an upload before it is read. The check for CSRF reads the whole form, files and all, to
 * find its token.
 */
final class UploadGate extends OncePerRequestFilter {
  /** Room for the form's other fields. The file itself is held to the limit as it is read. */
  private static final int SPARE_BYTES = 1 << 16;

  private final long mostBytes;

  UploadGate(int megabytes) {
    mostBytes = ((long) megabytes << 20) + SPARE_BYTES;
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    boolean upload =
        String.valueOf(request.getContentType()).toLowerCase(Locale.ROOT).contains("multipart/");
    if (upload && SignedIn.ofThisRequest().filter(SignedIn::mayWork).isEmpty()) {
      response.sendError(HttpServletResponse.SC_FORBIDDEN);
    } else if (upload && request.getContentLengthLong() > mostBytes) {
      response.sendError(HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE);
    } else {
      chain.doFilter(request, response);
    }
  }
}
