package org.exdate.console.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.exdate.app.browse.RunCache;
import org.exdate.app.browse.RunDay;
import org.exdate.app.notices.NoticeCatalog;
import org.exdate.app.notices.NoticeImpacts;
import org.exdate.app.notices.TermsForm;
import org.exdate.app.review.NoticeApprovalService;
import org.exdate.app.settings.ConsoleSettings;
import org.exdate.app.upload.Upload;
import org.exdate.app.upload.Uploads;
import org.exdate.console.security.SignedIn;
import org.exdate.console.view.Downloads;
import org.exdate.console.view.PageOf;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.support.error.NotFoundException;
import org.exdate.support.error.WrongUseException;
import org.exdate.support.io.Home;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The notices: each beside its words, with the positions that it changes. */
@Controller
final class NoticePages {
  private final NoticeCatalog catalog;
  private final NoticeImpacts impacts;
  private final RunCache runs;
  private final Uploads uploads;
  private final Desk desk;
  private final Home home;
  private final int uploadMegabytes;

  NoticePages(
      NoticeCatalog catalog,
      NoticeImpacts impacts,
      RunCache runs,
      Uploads uploads,
      Desk desk,
      Home home,
      ConsoleSettings settings) {
    this.catalog = catalog;
    this.impacts = impacts;
    this.runs = runs;
    this.uploads = uploads;
    this.desk = desk;
    this.home = home;
    uploadMegabytes = settings.uploadMegabytes();
  }

  @GetMapping("/notices")
  String list(
      @RequestParam(defaultValue = "") String q,
      @RequestParam(required = false) @Nullable NoticeStatus status,
      @RequestParam(defaultValue = "") String number,
      @RequestParam(defaultValue = "1") int page,
      Model model)
      throws IOException {
    if (!number.isEmpty()) {
      return "redirect:/notices/"
          + catalog
              .numbered(number)
              .orElseThrow(
                  () ->
                      new NotFoundException(
                          "no notice in input/memos/ has the number " + number + " now"))
              .listed()
              .key();
    }
    List<NoticeCatalog.Listed> all = catalog.list();
    List<NoticeCatalog.Listed> found =
        all.stream()
            .filter(one -> (status == null || one.notice().status() == status) && one.mentions(q))
            .toList();
    model
        .addAttribute("page", PageOf.of(found, page))
        .addAttribute("total", all.size())
        .addAttribute("statuses", NoticeStatus.values())
        .addAttribute("lastDay", runs.lastDay().map(RunDay::date).orElse(null))
        .addAttribute("megabytes", uploadMegabytes);
    return "notices";
  }

  @GetMapping("/notices/{key}")
  String one(@PathVariable String key, @AuthenticationPrincipal SignedIn me, Model model)
      throws IOException {
    NoticeCatalog.Opened opened = catalog.open(key);
    Optional<NoticeApprovalService.NoticeStanding> standing =
        !opened.text().typed()
            ? Optional.empty()
            : desk.noticeApprovals().typed().stream()
                .filter(one -> NoticeCatalog.key(one.notice()).equals(key))
                .findFirst();
    model
        .addAttribute("opened", opened)
        .addAttribute("sender", uploads.sender(opened.notice().file()).orElse(null))
        .addAttribute("standing", standing.orElse(null))
        .addAttribute(
            "approvedByMe", standing.isPresent() && me.actor().isAmong(standing.get().approvers()))
        .addAttribute("fourEyes", desk.settings().controls().fourEyes());
    return "notice";
  }

  @GetMapping("/notices/{key}/positions")
  String positions(@PathVariable String key, Model model) throws IOException {
    model.addAttribute("impact", impacts.of(catalog.open(key)));
    return "impact";
  }

  @GetMapping("/notices/{key}/file")
  ResponseEntity<Resource> file(@PathVariable String key) throws IOException {
    Path file = catalog.file(catalog.open(key).notice());
    return Downloads.of(file, String.valueOf(file.getFileName()));
  }

  @PostMapping("/notices/{key}/approval")
  String approve(
      @PathVariable String key,
      @RequestParam String sha256,
      @RequestParam(defaultValue = "") String text,
      @AuthenticationPrincipal SignedIn me,
      RedirectAttributes next)
      throws IOException {
    if (sha256.isBlank()) {
      throw new WrongUseException("say which bytes you checked");
    }
    String number = catalog.open(key).notice().number();
    boolean enough =
        desk.noticeApprovals().approve(number, sha256, me.actor(), text.strip()).isApproved();
    next.addFlashAttribute(
        "done",
        "You approved the terms of "
            + number
            + (enough ? ". They count from the next run." : ". One more person must."));
    return "redirect:/notices/" + key;
  }

  /** A draft is an upload that this form made, to go on with. */
  @GetMapping("/notices/{key}/terms")
  String terms(
      @PathVariable String key,
      @RequestParam(defaultValue = "") String draft,
      @RequestParam(defaultValue = "false") boolean yaml,
      @AuthenticationPrincipal SignedIn me,
      Model model)
      throws IOException {
    NoticeCatalog.Opened opened = catalog.open(key);
    Optional<NoticeCatalog.Listed> typed = catalog.typedFor(opened);
    if (typed.isPresent()) {
      return "redirect:/notices/" + typed.get().key() + "/terms";
    }
    String text =
        draft.isEmpty()
            ? TermsForm.startingYaml(opened, catalog.file(opened.notice()))
            : Files.readString(uploads.find(draft, me.actor()).content());
    model
        .addAttribute("opened", opened)
        .addAttribute("yaml", text)
        .addAttribute("form", yaml ? null : TermsForm.of(text).orElse(null))
        .addAttribute("hints", TermHints.ALL);
    return "terms";
  }

  /** The terms become an upload, so they too are seen as read before they count. */
  @PostMapping("/notices/{key}/terms")
  String checkTerms(
      @PathVariable String key,
      @RequestParam Map<String, String> fields,
      @AuthenticationPrincipal SignedIn me)
      throws IOException {
    NoticeCatalog.Opened opened = catalog.open(key);
    if (!opened.sha256().equals(fields.get("sha256"))) {
      throw new WrongUseException(
          opened.notice().file() + " has changed since you looked; this is how it stands now");
    }
    String yaml =
        fields.containsKey("yaml")
            ? fields.get("yaml").replace("\r\n", "\n")
            : TermsForm.yaml(fields);
    Path target =
        opened.text().typed()
            ? catalog.file(opened.notice())
            : home.memos()
                .resolve(opened.notice().number().replaceAll("[^\\p{Alnum}_-]", "_") + ".yml");
    Upload upload = uploads.receiveInPlaceOf(target, yaml.getBytes(UTF_8), me.actor());
    for (Upload earlier : uploads.waitingFor(me.actor())) {
      if (earlier.id().equals(fields.get("draft"))) {
        uploads.discard(earlier.id(), me.actor());
      }
    }
    return "redirect:/uploads/" + upload.id() + "?from=" + key;
  }
}
