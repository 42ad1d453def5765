package io.inksieve.server.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.inksieve.form.FieldTemplate;
import io.inksieve.form.Form;
import io.inksieve.form.Template;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

@ExtendWith(Chromium.class)
class TemplateScreenTest {
    @Test
    void drawsATemplateThatReadsTheNextUpload(Browser browser, @TempDir Path folder) throws IOException {
        browser.serve("--audit", 0);
        browser.goTo("template");
        browser.choose(TallySheet.page(folder.resolve("sample.png"), "12", "30", "42", "204"));
        browser.find(".sheet");

        Rectangle ayes = TallySheet.box(0);
        drag(browser, ayes.x, ayes.y, ayes.x + ayes.width, ayes.y + ayes.height);
        browser.type("ayes");
        browser.awaitText(".field-list", "ayes\n12");

        // This one is drawn backwards, too small and out of place, and then moved and resized.
        Rectangle room = TallySheet.box(3);
        drag(browser, room.x, room.y + 40, room.x - 100, room.y);
        browser.type("room");
        drag(browser, room.x - 50, room.y + 20, room.x + 60, room.y + 20);
        browser.typeWith(Keys.SHIFT, Keys.ARROW_LEFT);
        drag(browser, room.x + 100, room.y + 40, room.x + room.width, room.y + room.height);
        browser.awaitText(".field-list", "room\n204");
        browser.click("Rules");
        browser.fill("[name=pattern]", "\\d{3}");
        browser.click(By.name("required"));

        browser.click("Add a field");
        browser.click(By.cssSelector(".box.selected"));
        browser.type(Keys.DELETE);

        browser.expectRefusal(400);
        browser.fill("[name=checks]", "ayes < nobody");
        browser.awaitText(".notice.bad", "nobody");
        browser.fill("[name=checks]", "ayes < room");
        browser.assertFitsPhone();
        browser.fill("[name=template]", "tally");
        browser.click("Save template");

        browser.download("Download page", folder.resolve("tally.png"));
        Template saved = Form.load(browser.download("Download YAML", folder.resolve("tally.yaml")))
                .template();
        assertThat(saved.fields()).containsOnlyKeys("ayes", "room");
        assertThat(saved.checks()).containsExactly("ayes < room");
        assertThat(saved.fields().get("room").pattern()).isEqualTo("\\d{3}");
        assertThat(saved.fields().get("room").required()).isTrue();
        assertBox(saved.fields().get("ayes"), ayes);
        assertBox(saved.fields().get("room"), room);

        browser.reload();
        browser.awaitText(".field-list", "room\n204");

        browser.goTo("documents");
        browser.choose(TallySheet.page(folder.resolve("next.png"), "57", "30", "87", "310"));
        browser.click("next.png");
        browser.awaitText("#values", "room");
        assertThat(browser.text("#values .value")).isEqualTo("57\n310");
    }

    /** Between two points of the sample page, in its pixels. */
    private static void drag(Browser browser, int fromX, int fromY, int toX, int toY) {
        org.openqa.selenium.Rectangle sheet = browser.find(".sheet").getRect();
        float scale = (float) sheet.width / TallySheet.WIDTH;
        browser.mouse()
                .moveToLocation(sheet.x + Math.round(fromX * scale), sheet.y + Math.round(fromY * scale))
                .clickAndHold()
                .moveToLocation(sheet.x + Math.round(toX * scale), sheet.y + Math.round(toY * scale))
                .release()
                .perform();
    }

    private static void assertBox(FieldTemplate field, Rectangle drawn) {
        List<Double> expected = List.of(drawn.getX(), drawn.getY(), drawn.getWidth(), drawn.getHeight());
        for (int i = 0; i < expected.size(); i++) {
            assertThat(field.box().get(i)).isCloseTo(expected.get(i), within(3.0));
        }
    }
}
