package io.inksieve.server.browser;

import static org.assertj.core.api.Assertions.assertThat;

import io.inksieve.testing.RunningServer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.By;
import org.openqa.selenium.ElementNotInteractableException;
import org.openqa.selenium.Keys;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.AddHasCdp;
import org.openqa.selenium.chromium.HasCdp;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.remote.RemoteExecuteMethod;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.openqa.selenium.support.ui.WebDriverWait;

/** What a user does in the browser. Every step waits for what it needs. */
final class Browser implements AutoCloseable {
    /** Only a failing test waits this long. */
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    private final RemoteWebDriver driver;
    private final HasCdp devTools;
    private final List<String> expectedErrors = new ArrayList<>();
    private @Nullable RunningServer server;

    Browser(RemoteWebDriver driver) {
        this.driver = driver;
        devTools = new AddHasCdp().getImplementation(driver.getCapabilities(), new RemoteExecuteMethod(driver));
    }

    /** Starts a server with these arguments, which runs until the test ends, and opens its page. */
    void serve(Object... arguments) {
        server = RunningServer.of(arguments);
        resize(1200, 900);
        driver.get(server.url());
    }

    void resize(int width, int height) {
        devTools.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    void goTo(String screen) {
        click(By.cssSelector("nav a[href='#" + screen + "']"));
        find(".screen." + screen);
    }

    void reload() {
        driver.navigate().refresh();
    }

    WebElement find(String css) {
        await(css, () -> count(css) > 0);
        return driver.findElement(By.cssSelector(css));
    }

    int count(String css) {
        return driver.findElements(By.cssSelector(css)).size();
    }

    /** The visible text of all that match. */
    String text(String css) {
        return String.valueOf(run(
                "return [...document.querySelectorAll(arguments[0])].filter(e => e.checkVisibility())"
                        + ".map(e => e.innerText).join('\\n')",
                css));
    }

    String value(String css) {
        return String.valueOf(find(css).getDomProperty("value"));
    }

    void awaitText(String css, String part) {
        await("'" + part + "' in " + css, () -> text(css).contains(part));
    }

    void await(String what, BooleanSupplier condition) {
        new WebDriverWait(driver, PATIENCE, Duration.ofMillis(40))
                .ignoring(StaleElementReferenceException.class, ElementNotInteractableException.class)
                .withMessage(() -> what + ", on a page that says:\n" + text("body"))
                .until(unused -> condition.getAsBoolean());
    }

    /** Clicks the last button, link or summary whose text starts so: a dialog's come after the screen's. */
    void click(String text) {
        click(By.xpath("(//*[self::button or self::a or self::summary][starts-with(normalize-space(), '" + text
                + "')])[last()]"));
    }

    void click(By target) {
        await("a click on " + target, () -> {
            driver.findElement(target).click();
            return true;
        });
    }

    /** Types wherever the focus is. */
    void type(CharSequence... keys) {
        mouse().sendKeys(keys).perform();
    }

    void typeWith(Keys modifier, CharSequence key) {
        mouse().keyDown(modifier).sendKeys(key).keyUp(modifier).perform();
    }

    /** What the keyboard sends while Enter stays down. WebDriver's own keys never repeat. */
    void repeatEnter() {
        devTools.executeCdpCommand(
                "Input.dispatchKeyEvent",
                Map.of(
                        "type",
                        "keyDown",
                        "key",
                        "Enter",
                        "windowsVirtualKeyCode",
                        13,
                        "text",
                        "\r",
                        "autoRepeat",
                        true));
    }

    void fill(String css, String text) {
        find(css).sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
    }

    Actions mouse() {
        return new Actions(driver, Duration.ZERO);
    }

    void choose(Path... files) {
        find("input[type=file]").sendKeys(Stream.of(files).map(Path::toString).collect(Collectors.joining("\n")));
    }

    /** Clicks a link, and waits until its download has become {@code file}. */
    Path download(String link, Path file) {
        devTools.executeCdpCommand(
                "Browser.setDownloadBehavior",
                Map.of("behavior", "allow", "downloadPath", String.valueOf(file.getParent())));
        click(link);
        await(
                "the download of " + file,
                () -> Files.exists(file) && file.toFile().length() > 0);
        return file;
    }

    void setOffline(boolean offline) {
        expectedErrors.add("ERR_INTERNET_DISCONNECTED");
        devTools.executeCdpCommand("Network.enable", Map.of());
        devTools.executeCdpCommand(
                "Network.emulateNetworkConditions",
                Map.of("offline", offline, "latency", 0, "downloadThroughput", -1, "uploadThroughput", -1));
    }

    Object run(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    /** Chromium logs every refused request as an error, also one that the test is about. */
    void expectRefusal(int status) {
        expectedErrors.add("status of " + status);
    }

    /** Fails if the present screen scrolls sideways on a phone. */
    void assertFitsPhone() {
        resize(390, 800);
        assertThat(
                        run(
                                "return [document, ...document.querySelectorAll('dialog, .card')].map(e => e.documentElement ?? e)"
                                        + ".filter(e => e.scrollWidth > e.clientWidth).map(e => e.tagName + '.' + e.className).join()"))
                .as("what overflows")
                .isEqualTo("");
        resize(1200, 900);
    }

    /** Leaves the page before its server stops, so that no request fails for that reason. */
    void finishTest() {
        List<String> errors = driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue())
                .map(LogEntry::getMessage)
                .filter(message -> expectedErrors.stream().noneMatch(message::contains))
                .toList();
        driver.get("about:blank");
        setOffline(false);
        expectedErrors.clear();
        driver.manage().logs().get(LogType.BROWSER);
        try (RunningServer finished = server) {
            server = null;
            assertThat(errors)
                    .as("the console of %s", finished == null ? "no page" : finished.url())
                    .isEmpty();
        }
    }

    @Override
    public void close() {
        driver.quit();
    }
}
