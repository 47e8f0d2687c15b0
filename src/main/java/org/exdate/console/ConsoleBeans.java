package org.exdate.console;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import org.exdate.app.browse.PublishedFiles;
import org.exdate.app.browse.RunCache;
import org.exdate.app.browse.TrailCache;
import org.exdate.app.notices.NoticeCatalog;
import org.exdate.app.notices.NoticeImpacts;
import org.exdate.app.settings.LiveSettings;
import org.exdate.app.task.BackgroundTasks;
import org.exdate.app.upload.Uploads;
import org.exdate.app.users.UserService;
import org.exdate.support.io.Home;
import org.exdate.support.io.Sha256;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.io.Resource;
import org.springframework.http.CacheControl;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** The services that the pages stand on. */
@Configuration(proxyBeanMethods = false)
@EnableAutoConfiguration
@ComponentScan
class ConsoleBeans implements WebMvcConfigurer {
  @Bean
  UserService users(Home home) {
    return new UserService(home);
  }

  @Bean
  LiveSettings settings(Home home) {
    return new LiveSettings(home);
  }

  @Bean
  RunCache runs(Home home, LiveSettings settings) {
    return new RunCache(home, settings);
  }

  @Bean
  TrailCache trails(Home home, LiveSettings settings, RunCache runs) {
    return new TrailCache(home, settings, runs);
  }

  @Bean
  PublishedFiles published(Home home) {
    return new PublishedFiles(home);
  }

  @Bean
  NoticeCatalog notices(Home home, LiveSettings settings, RunCache runs) {
    return new NoticeCatalog(home, settings, runs);
  }

  @Bean
  NoticeImpacts impacts(RunCache runs, LiveSettings settings) {
    return new NoticeImpacts(runs, settings);
  }

  @Bean
  Uploads uploads(Home home, LiveSettings settings, Clock clock) {
    return new Uploads(home, settings, clock);
  }

  @Bean
  BackgroundTasks tasks(Home home, Clock clock) {
    return new BackgroundTasks(home, clock);
  }

  @Override
  public void addResourceHandlers(ResourceHandlerRegistry registry) {
    registry
        .addResourceHandler("/assets/*")
        .addResourceLocations("classpath:/org/exdate/console/assets/")
        // Every build's jar has the same date, so only the content can tell that a file is new.
        .setUseLastModified(false)
        .setEtagGenerator(ConsoleBeans::hashOf)
        .setCacheControl(CacheControl.noCache());
  }

  private static String hashOf(Resource asset) {
    try {
      return Sha256.of(asset.getContentAsByteArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
