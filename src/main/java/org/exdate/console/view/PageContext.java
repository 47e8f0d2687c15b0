package org.exdate.console.view;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.exdate.console.security.SignedIn;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Gives every template {@code show}, {@code here} and, once someone has signed in, {@code me}. */
@Component
final class PageContext implements WebMvcConfigurer, HandlerInterceptor {
  private final Show show = new Show();

  @Override
  public void addInterceptors(InterceptorRegistry registry) {
    registry.addInterceptor(this);
  }

  @Override
  public boolean preHandle(
      HttpServletRequest request, HttpServletResponse response, Object handler) {
    request.setAttribute("show", show);
    if (request.getDispatcherType() == DispatcherType.REQUEST) {
      request.setAttribute("here", Address.of(request));
    }
    SignedIn.ofThisRequest().ifPresent(person -> request.setAttribute("me", person));
    return true;
  }
}
