package io.inksieve.server.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

@ExtendWith(Chromium.class)
class DocumentsScreenTest {
    private static final String MARKUP = "<img src=x id=injected onerror=alert(1)>";

    @TempDir
    Path folder;

    @Test
    void showsMarkupAsTextFromUploadToDeletion(Browser browser) throws IOException {
        String name = MARKUP + "&amp;" + "long".repeat(20) + ".png";
        Path scan = TallySheet.page(folder.resolve(name), "12", "30", "75", "204");
        browser.serve("--form", TallySheet.template(folder), "--audit", 0);
        browser.awaitText(".empty", "No documents yet");
        browser.choose(scan, Files.copy(scan, folder.resolve(MARKUP + "copy.png")));
        browser.awaitText("#leftovers", MARKUP + "copy.png is here already");
        browser.awaitText(".document-list", "to review");
        assertShownAsText(browser, ".document-list a", name);

        browser.click(MARKUP);
        browser.click(By.cssSelector("[data-field=room]"));
        browser.find("[name=reviewer]");
        browser.type(MARKUP, Keys.ENTER);
        browser.find("dialog #answer");
        browser.expectRefusal(422);
        browser.type("<b>", Keys.ENTER);
        browser.awaitText("dialog", "Not saved");
        browser.assertFitsPhone();
        browser.click("It is written so");
        browser.awaitText("#values", "The reader had: 204");
        assertShownAsText(browser, "#values", "<b>");
        assertShownAsText(browser, "#history", MARKUP);

        browser.goTo("review");
        assertShownAsText(browser, ".field-title", name);

        browser.goTo("documents");
        browser.click("Delete");
        assertShownAsText(browser, "dialog", name);
        browser.click("Cancel");
        browser.reload();
        browser.click("Delete");
        browser.click(By.cssSelector("dialog .danger"));
        browser.awaitText(".empty", "No documents yet");
    }

    @Test
    void asksForTheTokenAndSendsAllFilesThroughAShortQueue(Browser browser) throws IOException {
        Path token = Files.writeString(folder.resolve("token"), "a-token-for-this-test");
        browser.expectRefusal(401);
        browser.expectRefusal(429);
        browser.expectRefusal(415);
        browser.serve("--form", TallySheet.template(folder), "--token-file", token, "--max-queue", 1);
        browser.fill("[name=token]", "not the token" + Keys.ENTER);
        browser.awaitText("dialog", "That is not the token");
        browser.type(Files.readString(token), Keys.ENTER);
        browser.awaitText(".heading", "tally");

        browser.choose(
                Files.writeString(folder.resolve("notes.png"), "This is no picture."),
                TallySheet.page(folder.resolve("one.png"), "1"),
                TallySheet.page(folder.resolve("two.png"), "2"));
        browser.awaitText(".document-list", "two.png");
        assertThat(browser.text(".document-list a")).isEqualTo("two.png\none.png");
        assertThat(browser.text("#leftovers"))
                .contains("notes.png was not added")
                .doesNotContain("one.png", "two.png");
    }

    private static void assertShownAsText(Browser browser, String css, String text) {
        browser.awaitText(css, text);
        assertThat(browser.count("#injected")).isZero();
        browser.assertFitsPhone();
    }
}
