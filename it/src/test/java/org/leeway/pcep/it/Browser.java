package org.leeway.pcep.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonParser;
import com.sun.security.auth.module.UnixSystem;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.logging.Level;
import org.awaitility.core.ThrowingRunnable;
import org.leeway.pcep.testkit.Prerequisites;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** The installed Chromium, headless. It resolves no name, and Selenium is given its driver so that it fetches none. */
final class Browser implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final ChromeDriver driver;

    Browser(final Path profile) {
        final var options = new ChromeOptions().setBinary(Prerequisites.program("chromium").toFile()).addArguments(
            "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
            "--disable-component-update", "--disable-sync", "--disable-dev-shm-usage", "--no-proxy-server",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--window-size=1440,1000",
            "--user-data-dir=" + profile);
        if (new UnixSystem().getUid() == 0) {
            // Chromium does not start as root otherwise.
            options.addArguments("--no-sandbox");
        }
        final var logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.WARNING);
        logs.enable(LogType.PERFORMANCE, Level.ALL);
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        driver = new ChromeDriver(new ChromeDriverService.Builder()
            .usingDriverExecutable(Prerequisites.program("chromedriver").toFile()).withTimeout(PATIENCE).build(),
            options);
    }

    /** Tries until the page agrees. It replaces elements as it updates, so a stale one is worth another try too. */
    static void eventually(final ThrowingRunnable check) {
        await().atMost(PATIENCE).pollInSameThread().ignoreExceptionsInstanceOf(WebDriverException.class)
            .untilAsserted(check);
    }

    /** Loads a page anew, and forgets what was logged before. */
    void open(final String url) {
        driver.get("about:blank");
        requests();
        complaints();
        driver.get(url);
    }

    /** Types wherever the focus is. */
    void press(final CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    void click(final String selector) {
        eventually(() -> driver.findElement(By.cssSelector(selector)).click());
    }

    /** Waits until an element shows some texts, in which one space stands for any white space. */
    void expect(final String selector, final String... texts) {
        eventually(() -> assertThat(driver.findElement(By.cssSelector(selector)).getText().replaceAll("\\s+", " "))
            .contains(texts));
    }

    /** Returns the value of a JavaScript expression, or of its promise, as text. */
    String evaluate(final String expression) {
        return String.valueOf(driver.executeScript("return " + expression));
    }

    /** Returns the address of each request that the page has begun since the last call. */
    List<String> requests() {
        return driver.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
            .map(entry -> JsonParser.parseString(entry.getMessage()).getAsJsonObject().getAsJsonObject("message"))
            .filter(event -> event.get("method").getAsString().equals("Network.requestWillBeSent"))
            .map(event -> event.getAsJsonObject("params").getAsJsonObject("request").get("url").getAsString())
            .toList();
    }

    /** Returns the console's warnings and errors since the last call, those of the security policy among them. */
    List<String> complaints() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream().map(LogEntry::getMessage).toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
