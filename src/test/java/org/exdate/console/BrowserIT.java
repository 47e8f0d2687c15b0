package org.exdate.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.exdate.cli.TestHome;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;

/** Each role's main work on the sample, in a real Chromium. */
class BrowserIT {
  private static final String DAY = "2021-02-16";
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(90);

  private static ServedHome served;
  private static ChromeDriver browser;

  @BeforeAll
  static void start(@TempDir Path root) throws IOException {
    Optional<File> chromium = onPath("chromium").or(() -> onPath("chromium-browser"));
    Optional<File> driver = onPath("chromedriver");
    if (chromium.isEmpty() || driver.isEmpty()) {
      String lack = "The console's browser tests need chromium and chromedriver on the PATH";
      assertThat(Boolean.getBoolean("exdate.browser.required")).as(lack).isFalse();
      System.err.println(lack + ", and are SKIPPED.");
      assumeTrue(false, lack);
    }
    var home = new TestHome(root);
    home.exdate("init");
    home.write(
            "config/exdate.yml", home.read("config/exdate.yml") + "\ncontrols: {four-eyes: true}\n")
        .exdate("run", "--date", DAY);
    served = new ServedHome(home);
    var options =
        new ChromeOptions()
            .setBinary(chromium.get())
            .addArguments(
                "--headless=new",
                "--window-size=1400,900",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--disable-component-update",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driver.get()).build(), options);
    browser.manage().timeouts().implicitlyWait(LONGEST_WAIT);
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
    if (served != null) {
      served.close();
    }
  }

  /** A script that failed, or anything that the content security policy refused, shows here. */
  @AfterEach
  void theBrowserHasNoComplaint() {
    assertThat(browser.manage().logs().get(LogType.BROWSER).getAll())
        .noneMatch(entry -> entry.getLevel().equals(Level.SEVERE));
  }

  @Test
  void aViewerFollowsAFigureToTheNoticesWordsOnAPhone() {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 390, "height", 800, "deviceScaleFactor", 1, "mobile", false));
    try {
      signIn("vera", "/days/" + DAY);
      press("The broker has not applied 48289");
      sees("3 of 9 exceptions");
      press("FTI1 2021-03-19 C 10");
      sees("TRADING,FTI,2021-03-19,C,10,110");
      assertThat(browser.findElements(By.cssSelector(".sides mark")))
          .extracting(WebElement::getText)
          .containsExactly("FTI", "FTI1");
      sees("Day and contract");
      assertThat(browser.getPageSource()).doesNotContain("<textarea");
      press("48289");
      sees("Held positions that it changes");
      browser.findElement(By.xpath("//a[b='option FTI']")).click();
      assertThat(browser.findElement(By.cssSelector("mark.lit")).getText())
          .isEqualTo("FTI changes to FTI1");
    } finally {
      browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }
  }

  @Test
  void aLongNameAndALargeFigureFitOnAPhone() {
    String day = "2015-01-05";
    served
        .home
        .write(
            "input/" + day + "/broker/a.csv",
            "account,symbol,quantity,price,currency\nA_"
                + "X".repeat(80)
                + ",IBM,123456789,240.5,USD\n")
        .write("input/" + day + "/clearing/a.csv", "account,symbol,quantity\nB,KO,1\n")
        .exdate("run", "--date", day);
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 390, "height", 800, "deviceScaleFactor", 1, "mobile", false));
    try {
      String tooWide =
          "return [...document.querySelectorAll('html, .scroll, .figures > *')].filter(e => e.scrollWidth > e.clientWidth + 1).map(e => e.innerText)";
      signIn("vera", "/days/" + day + "/exceptions");
      sees("2 exceptions");
      assertThat(browser.executeScript(tooWide)).isEqualTo(List.of());
      press("IBM");
      sees("Day and contract");
      assertThat(browser.executeScript(tooWide)).isEqualTo(List.of());
    } finally {
      browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }
  }

  @Test
  void anAnalystProposesByKeyboardAndAnApproverApprovesAndSigns() {
    signIn("ann", "/days/" + DAY + "/exceptions?cause=QUANTITY");
    sees("2 of 9 exceptions");
    new Actions(browser).sendKeys("jxjx").perform();
    sees("2 selected");
    field("become").sendKeys("Propose");
    field("text").sendKeys("Trades of the evening", Keys.ENTER);
    sees("Proposed to accept 2 exceptions");

    signIn("paul", "/close");
    browser.findElement(By.cssSelector("thead input")).click();
    press("Approve");
    sees("Approved 2 acceptances");
    press(DAY);
    press("Sign this result");
    sees("Signed by paul");
    assertThat(
            served
                .home
                .exdate("breaks", "list", "--status", "accepted", "--format", "csv")
                .rows("symbol"))
        .containsExactly("FTI1", "MSFT");
  }

  @Test
  void anAnalystUploadsRunsAndCorrectsANotice(@TempDir Path desk) throws IOException {
    signIn("ann", "/files?date=2019-03-04");
    field("file")
        .sendKeys(
            Files.writeString(
                    desk.resolve("sample-late.csv"), "account,symbol,quantity\nLATE,IBM,25\n")
                .toString());
    press("Read it");
    sees("IBM");
    press("Keep it");
    sees("Not yet read");
    press("Run 2019-03-04");
    sees("positions matched, 4 exceptions");

    browser.get(served.address + "notices?number=44625");
    press("Correct the terms");
    field("classes.0.new_symbol.SINGLE").sendKeys(Keys.END, Keys.BACK_SPACE, "7");
    press("See what it would do");
    sees("What the document was read to say");
    assertThat(browser.findElements(By.cssSelector(".change .differs")))
        .extracting(WebElement::getText)
        .containsExactly("FMC → FMC7", "FMC → FMC1");
    press("Keep it");
    sees("Typed terms apply once two people have approved them");
  }

  private static void signIn(String name, String path) {
    browser.manage().deleteAllCookies();
    browser.get(served.address.resolve(path).toString());
    field("username").sendKeys(name);
    field("password").sendKeys(Visitor.PASSWORD, Keys.ENTER);
    browser.findElement(By.className("who"));
  }

  private static WebElement field(String name) {
    return browser.findElement(By.name(name));
  }

  /** Waits for the page that it leads to. */
  private static void press(String words) {
    WebElement target =
        browser.findElement(
            By.xpath("//main//*[self::a or self::button][normalize-space()='" + words + "']"));
    browser.executeScript("window.left = true");
    target.click();
    await(
        "the page after " + words, "return !window.left && document.readyState === 'complete'", "");
  }

  /** Waits for the words, and holds the page to the window's width. */
  private static void sees(String words) {
    await(
        words,
        "return document.readyState === 'complete' && document.body.innerText.includes(arguments[0])",
        words);
    assertThat(browser.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
        .as("fits: " + words)
        .isEqualTo(true);
  }

  private static void await(String what, String script, String argument) {
    long end = System.nanoTime() + LONGEST_WAIT.toNanos();
    while (!holds(script, argument)) {
      assertThat(System.nanoTime() < end)
          .as(() -> what + " in:\n" + browser.findElement(By.tagName("body")).getText())
          .isTrue();
      LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
    }
  }

  private static boolean holds(String script, String argument) {
    try {
      return Objects.equals(browser.executeScript(script, argument), true);
    } catch (WebDriverException betweenPages) {
      return false;
    }
  }

  private static Optional<File> onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> new File(folder, program))
        .filter(File::canExecute)
        .findFirst();
  }
}
