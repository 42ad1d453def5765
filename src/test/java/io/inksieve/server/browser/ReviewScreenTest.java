package io.inksieve.server.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The page's sum is wrong, so its three terms are rejected. The other two fields come as spot checks. */
@ExtendWith(Chromium.class)
class ReviewScreenTest {
    @TempDir
    Path folder;

    private Browser browser;

    @BeforeEach
    void uploadAndBegin(Browser given) throws IOException {
        browser = given;
        browser.serve("--form", TallySheet.template(folder), "--audit", 1);
        browser.choose(TallySheet.page(folder.resolve("sheet.png"), "12", "30", "75", "204"));
        browser.awaitText(".document-list", "to review");
        browser.goTo("review");
        browser.find("[name=reviewer]");
        browser.type("Desk 1", Keys.ENTER);
        awaitField("ayes");
    }

    @Test
    void reviewsByKeyboardAloneAndExports() throws IOException {
        assertThat(browser.value("#answer")).isEqualTo("12");
        assertThat(browser.text(".why")).contains("total = ayes + noes", "12", "30", "75");
        browser.assertFitsPhone();

        browser.type(Keys.ENTER);
        browser.repeatEnter();
        browser.repeatEnter();
        awaitField("noes");

        browser.type("?");
        awaitField("total");
        browser.typeWith(Keys.CONTROL, "z");
        browser.type("31", Keys.ENTER, "043", Keys.ENTER);
        awaitField("room");

        assertThat(browser.text(".why")).contains("Spot check");
        assertThat(browser.value("#answer")).isEmpty();
        browser.type(Keys.ENTER);
        browser.awaitText("#answer-hint", "Type what is written");
        awaitField("room");
        browser.typeWith(Keys.CONTROL, Keys.ENTER);
        awaitField("signed");
        browser.type("1", Keys.ENTER);
        browser.awaitText("#finished", "Nothing to review");

        browser.typeWith(Keys.CONTROL, "z");
        awaitField("signed");
        browser.type(Keys.ENTER);
        browser.awaitText("#finished", "Nothing to review");

        assertThat(exportedRow()).isEqualTo("sheet.png,1,12,31,043,,1,");
        browser.awaitText("#banners", "Too many accepted fields are wrong");
        browser.goTo("quality");
        browser.awaitText(".figures", "2 of 2");
        browser.assertFitsPhone();
    }

    @Test
    void keepsAnswersThatWereNotSavedWithoutDisturbingTheNextField() throws IOException {
        browser.setOffline(true);
        browser.type("45", Keys.ENTER, "3");
        browser.awaitText("#unsaved", "“45” was not saved for ayes");
        browser.awaitText("#banners", "The server does not answer");
        browser.setOffline(false);
        browser.type("!", "0", Keys.ENTER, Keys.ENTER);
        awaitField("room");
        assertThat(browser.text("#unsaved")).isEmpty();

        browser.expectRefusal(422);
        browser.type("20", Keys.ENTER);
        browser.awaitText("#unsaved", "does not match");
        browser.assertFitsPhone();
        browser.typeWith(Keys.CONTROL, "z");
        awaitField("room");
        assertThat(browser.value("#answer")).isEqualTo("20");
        browser.type("2045", Keys.ENTER, "0", Keys.ENTER);
        browser.awaitText("#unsaved", "It is written so");
        browser.type("!");
        browser.awaitText("#finished", "Nothing to review");

        assertThat(exportedRow()).isEqualTo("sheet.png,1,45,30,75,2045,0,");
        browser.goTo("review");
        browser.reload();
        browser.awaitText(".heading", "Reviewing as Desk 1");
    }

    /** Also waits until nothing is on its way, so that a field that only flashed by does not count. */
    private void awaitField(String name) {
        browser.await(
                "the field " + name,
                () -> browser.text(".review[aria-busy=false] .field-title h2").equals(name));
    }

    private String exportedRow() throws IOException {
        browser.goTo("documents");
        return Files.readAllLines(browser.download("Download CSV", folder.resolve("export.csv")))
                .get(1)
                .replace("\"", "");
    }
}
