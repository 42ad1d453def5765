package io.inksieve.report.markup;

import io.inksieve.system.Resources;
import java.util.List;

/** The frame of a page that needs no script and no other file. */
public final class HtmlPage {
    private static final String PAGE = """
            <!doctype html>
            <html lang='en'><head><meta charset='utf-8'>
            <meta name='viewport' content='width=device-width, initial-scale=1'>
            <meta http-equiv='Content-Security-Policy'
              content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
            <link rel='icon' href='data:,'><title>{} · inksieve</title>
            <style>{}</style></head>
            <body><header><p class='brand'>inksieve report</p><h1>{}</h1><p>{}</p></header>
            <main>{}</main>
            <footer>Written by inksieve {}. {}</footer>
            </body></html>
            """;

    private HtmlPage() {}

    public static String of(String title, String subtitle, List<Html> parts, String footnote) {
        Html style = new Html(Resources.text("report/report.css"));
        return Html.of(PAGE, title, style, title, subtitle, parts, Resources.version(), footnote)
                .markup();
    }
}
