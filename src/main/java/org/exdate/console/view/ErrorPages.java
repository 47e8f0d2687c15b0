package org.exdate.console.view;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.exdate.app.settings.ConsoleSettings;
import org.exdate.console.security.ApiPath;
import org.exdate.support.error.CannotFinishException;
import org.exdate.support.error.Failures;
import org.exdate.support.error.HomeBusyException;
import org.exdate.support.error.NotFoundException;
import org.exdate.support.error.RefusedException;
import org.exdate.support.error.WrongUseException;
import org.springframework.beans.TypeMismatchException;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.springframework.web.servlet.view.json.JacksonJsonView;

/** Puts every failure in words. A stack trace goes only to the log. */
@Controller
@ControllerAdvice
final class ErrorPages implements ErrorController {
  private static final Logger LOG = Logger.getLogger(ErrorPages.class.getName());

  private final int uploadMegabytes;

  ErrorPages(ConsoleSettings settings) {
    uploadMegabytes = settings.uploadMegabytes();
  }

  /** A form that is refused leads back to its page, with the reason and what was typed. */
  @ExceptionHandler({WrongUseException.class, CannotFinishException.class})
  ModelAndView refused(
      RuntimeException failure, HttpServletRequest request, RedirectAttributes next) {
    String message = Show.withoutFlags(Failures.describe(failure));
    Optional<String> form =
        request.getMethod().equals("POST") ? Address.ofForm(request) : Optional.empty();
    HttpStatus status = statusOf(failure);
    if (status.is5xxServerError()) {
      LOG.log(Level.SEVERE, "A page failed", failure);
    }
    if (form.isEmpty()) {
      return page(status, message, request.getRequestURI());
    }
    next.addFlashAttribute("refusal", Show.sentence(message));
    next.addFlashAttribute("typed", request.getParameter("text"));
    // After someone else's change, the choices are to be made anew.
    if (!(failure instanceof RefusedException refusal
        && refusal.rule() == RefusedException.Rule.CHANGED_MEANWHILE)) {
      next.addFlashAttribute("chosen", Chosen.of(request));
    }
    return new ModelAndView("redirect:" + form.get());
  }

  @ExceptionHandler
  ModelAndView unreadable(TypeMismatchException wrong, HttpServletRequest request) {
    return page(
        HttpStatus.BAD_REQUEST,
        "\"" + wrong.getValue() + "\" is no value for " + wrong.getPropertyName(),
        request.getRequestURI());
  }

  @RequestMapping("/error")
  ModelAndView error(HttpServletRequest request) {
    HttpStatus status =
        request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code
            ? requireNonNullElse(HttpStatus.resolve(code), HttpStatus.BAD_REQUEST)
            : HttpStatus.NOT_FOUND;
    String message =
        switch (status.value()) {
          case 401 -> "give a token from \"exdate user token\" as Authorization: Bearer";
          case 403 ->
              "Your role does not allow this, or the form was open for too long. Load the page again, or ask for another role";
          case 404 -> "there is no page at this address";
          case 413 ->
              "the limit for an upload is "
                  + uploadMegabytes
                  + " MB. Zip the file, or have console.upload-mb raised in the settings";
          case 500 ->
              request.getAttribute(RequestDispatcher.ERROR_EXCEPTION) instanceof Throwable failure
                  ? Failures.describe(failure)
                  : "the console failed; data/exdate.log says more";
          default -> "the request lacks something, or has a value that cannot be read";
        };
    return page(
        status, message, String.valueOf(request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI)));
  }

  private static HttpStatus statusOf(RuntimeException failure) {
    if (failure instanceof NotFoundException) {
      return HttpStatus.NOT_FOUND;
    }
    if (failure instanceof RefusedException || failure instanceof HomeBusyException) {
      return HttpStatus.CONFLICT;
    }
    return failure instanceof WrongUseException
        ? HttpStatus.BAD_REQUEST
        : HttpStatus.INTERNAL_SERVER_ERROR;
  }

  private static ModelAndView page(HttpStatus status, String message, String path) {
    if (ApiPath.includes(path)) {
      var view = new JacksonJsonView();
      view.setModelKey("error");
      var json = new ModelAndView(view, "error", message);
      json.setStatus(status);
      return json;
    }
    String title =
        switch (status.value()) {
          case 403 -> "Not allowed";
          case 404 -> "Not found";
          case 409 -> "Refused";
          case 413 -> "Too large";
          case 500 -> "This could not be done";
          default -> "Something is wrong with the request";
        };
    return new ModelAndView(
        "error", Map.of("title", title, "message", Show.sentence(message)), status);
  }
}
