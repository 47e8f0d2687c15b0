package org.exdate.console.page;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import org.exdate.app.browse.ArrivedFile;
import org.exdate.app.browse.RunCache;
import org.exdate.app.browse.RunDay;
import org.exdate.app.input.InputFolders;
import org.exdate.app.inspect.FileReading;
import org.exdate.app.notices.NoticeCatalog;
import org.exdate.app.notices.NoticeImpacts;
import org.exdate.app.settings.ConsoleSettings;
import org.exdate.app.task.BackgroundTask;
import org.exdate.app.task.BackgroundTasks;
import org.exdate.app.upload.Upload;
import org.exdate.app.upload.Uploads;
import org.exdate.console.security.SignedIn;
import org.exdate.domain.result.FileRole;
import org.exdate.support.error.NotFoundException;
import org.exdate.support.io.Home;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Bringing files, and running days. */
@Controller
final class FilePages {
  private final Home home;
  private final RunCache runs;
  private final Uploads uploads;
  private final BackgroundTasks tasks;
  private final NoticeCatalog catalog;
  private final NoticeImpacts impacts;
  private final Desk desk;
  private final int uploadMegabytes;

  FilePages(
      Home home,
      RunCache runs,
      Uploads uploads,
      BackgroundTasks tasks,
      NoticeCatalog catalog,
      NoticeImpacts impacts,
      Desk desk,
      ConsoleSettings settings) {
    this.home = home;
    this.runs = runs;
    this.uploads = uploads;
    this.tasks = tasks;
    this.catalog = catalog;
    this.impacts = impacts;
    this.desk = desk;
    uploadMegabytes = settings.uploadMegabytes();
  }

  @GetMapping("/files")
  String files(
      @RequestParam(required = false) @Nullable LocalDate date,
      @AuthenticationPrincipal SignedIn me,
      Model model)
      throws IOException {
    List<LocalDate> folders = new InputFolders(home).days();
    LocalDate day =
        date != null
            ? date
            : folders.isEmpty()
                ? LocalDate.now(ZoneId.systemDefault())
                : folders.get(folders.size() - 1);
    Optional<RunDay> run = runs.days().stream().filter(one -> one.date().equals(day)).findFirst();
    List<ArrivedFile> files = ArrivedFile.of(home, day, run);
    var senders = new HashMap<String, String>();
    for (ArrivedFile file : files) {
      uploads.sender(file.path()).ifPresent(name -> senders.put(file.path(), name));
    }
    model
        .addAttribute("date", day)
        .addAttribute("run", run.orElse(null))
        .addAttribute("files", files)
        .addAttribute("senders", senders)
        .addAttribute("roles", FileRole.OF_A_DAY)
        .addAttribute("waiting", uploads.waitingFor(me.actor()))
        .addAttribute("task", tasks.last().orElse(null))
        .addAttribute("megabytes", uploadMegabytes);
    return "files";
  }

  @PostMapping("/uploads")
  String upload(
      @RequestParam FileRole role,
      @RequestParam(required = false) @Nullable LocalDate date,
      @RequestParam MultipartFile file,
      @AuthenticationPrincipal SignedIn me)
      throws IOException {
    try (InputStream content = file.getInputStream()) {
      return "redirect:/uploads/"
          + uploads
              .receive(
                  role,
                  date,
                  requireNonNullElse(file.getOriginalFilename(), ""),
                  content,
                  me.actor())
              .id();
    }
  }

  @GetMapping("/uploads/{id}")
  String preview(@PathVariable String id, @AuthenticationPrincipal SignedIn me, Model model)
      throws IOException {
    Upload upload = uploads.find(id, me.actor());
    model
        .addAttribute("upload", upload)
        .addAttribute("target", home.name(upload.target()))
        .addAttribute("replacing", uploads.replaced(upload));
    if (upload.role() == FileRole.NOTICE) {
      model.addAttribute("notices", catalog.open(upload));
      return "upload-notice";
    }
    model.addAttribute("reading", FileReading.ofUpload(home, desk.settings(), upload));
    return "upload-file";
  }

  @GetMapping("/uploads/{id}/positions/{key}")
  String positions(
      @PathVariable String id,
      @PathVariable String key,
      @AuthenticationPrincipal SignedIn me,
      Model model)
      throws IOException {
    NoticeCatalog.Opened opened =
        catalog.open(uploads.find(id, me.actor())).stream()
            .filter(one -> one.listed().key().equals(key))
            .findFirst()
            .orElseThrow(() -> new NotFoundException("the upload holds no such notice"));
    model.addAttribute("impact", impacts.of(opened));
    return "impact";
  }

  @PostMapping("/uploads/{id}/keep")
  String keep(
      @PathVariable String id,
      @RequestParam(defaultValue = "") String replacing,
      @AuthenticationPrincipal SignedIn me,
      RedirectAttributes next)
      throws IOException {
    Upload upload = uploads.keep(id, replacing, me.actor());
    String name = home.name(upload.target());
    next.addFlashAttribute(
        "done", (replacing.isEmpty() ? "Added " : "Replaced ") + name + ". The next run reads it.");
    if (upload.role() != FileRole.NOTICE) {
      return "redirect:/files?date=" + upload.day();
    }
    return "redirect:"
        + catalog.list().stream()
            .filter(one -> one.notice().file().equals(name))
            .findFirst()
            .map(one -> "/notices/" + one.key())
            .orElse("/notices");
  }

  @PostMapping("/uploads/{id}/discard")
  String discard(
      @PathVariable String id, @AuthenticationPrincipal SignedIn me, RedirectAttributes next)
      throws IOException {
    Upload upload = uploads.discard(id, me.actor());
    next.addFlashAttribute("done", "Discarded " + upload.name() + ".");
    return upload.role() == FileRole.NOTICE
        ? "redirect:/notices"
        : "redirect:/files?date=" + upload.day();
  }

  @PostMapping("/runs")
  String run(
      @RequestParam(required = false) @Nullable LocalDate date,
      @AuthenticationPrincipal SignedIn me) {
    tasks.run(date, me.actor());
    return "redirect:/progress";
  }

  @GetMapping("/progress")
  String progress(Model model) {
    BackgroundTask task = tasks.last().orElse(null);
    // Asked first, so that work which ends meanwhile is looked at once more.
    model.addAttribute("running", task != null && task.running()).addAttribute("task", task);
    return "progress";
  }
}
