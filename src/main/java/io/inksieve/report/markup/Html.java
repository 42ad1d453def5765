package io.inksieve.report.markup;

import java.util.List;

/** Markup. Whatever is put into it is escaped unless it is markup itself, so users' text cannot become tags. */
public record Html(String markup) {
    public static final Html EMPTY = new Html("");

    /**
     * Fills each {@code {}} of a constant template with markup, a coordinate, text, or a list of these. Attribute
     * values need their quotes in the template.
     */
    public static Html of(String template, Object... values) {
        String[] parts = template.split("\\{}", -1);
        if (parts.length != values.length + 1) {
            throw new IllegalArgumentException(values.length + " values do not fit " + template);
        }
        StringBuilder markup = new StringBuilder(parts[0]);
        for (int i = 0; i < values.length; i++) {
            append(markup, values[i]);
            markup.append(parts[i + 1]);
        }
        return new Html(markup.toString());
    }

    /** A titled part of the page. A {@code wide} one has its row to itself. */
    public static Html section(String title, boolean wide, String caption, Html content) {
        return of(
                "<section class='{}'><h2>{}</h2><p class='caption'>{}</p>\n{}</section>\n",
                wide ? "wide" : "half",
                title,
                caption,
                content);
    }

    private static void append(StringBuilder markup, Object value) {
        if (value instanceof Html html) {
            markup.append(html.markup);
        } else if (value instanceof List<?> items) {
            items.forEach(item -> append(markup, item));
        } else if (value instanceof Double coordinate) {
            markup.append(Formats.fixed(coordinate, 2));
        } else {
            value.toString().chars().forEach(letter -> markup.append(escape((char) letter)));
        }
    }

    private static String escape(char letter) {
        return switch (letter) {
            case '&' -> "&amp;";
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '"' -> "&quot;";
            case '\'' -> "&#39;";
            default -> Character.isISOControl(letter) && letter != '\n' ? "?" : String.valueOf(letter);
        };
    }
}
