package io.inksieve.server;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.inksieve.system.BadInputException;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.io.function.IOConsumer;
import org.jspecify.annotations.Nullable;

/** What all routes do alike: parameters, JSON bodies, and answers that are streamed. */
final class Http {
    static final String JSON_TYPE = "application/json";
    static final ObjectMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    private static final int MOST_JSON_BYTES = 1 << 20;
    private static final Pattern NUMBER = Pattern.compile("[0-9]{1,18}");

    private Http() {}

    /** The path parameter {@code name} as the number of a document, field or page. */
    static long id(Context context, String name) {
        return id(context.pathParam(name), name);
    }

    static long id(@Nullable String text, String what) {
        if (text == null || !NUMBER.matcher(text).matches()) {
            throw HttpError.notFound(what);
        }
        return Long.parseLong(text);
    }

    /** Always as UTF-8: Javalin would take the charset of the body's Content-Type. */
    static Optional<String> query(Context context, String name) {
        try {
            return Pattern.compile("&")
                    .splitAsStream(Objects.requireNonNullElse(context.queryString(), ""))
                    .filter(pair -> pair.startsWith(name + "="))
                    .findFirst()
                    .map(pair -> URLDecoder.decode(pair.substring(name.length() + 1), StandardCharsets.UTF_8));
        } catch (IllegalArgumentException malformed) {
            throw new BadInputException("'" + name + "' is not URL-encoded: write % as %25", malformed);
        }
    }

    static long query(Context context, String name, long otherwise, long most) {
        String text = query(context, name).orElse(null);
        if (text == null) {
            return otherwise;
        } else if (!NUMBER.matcher(text).matches() || Long.parseLong(text) > most) {
            throw new BadInputException("'" + name + "' must be a number from 0 to " + most);
        }
        return Long.parseLong(text);
    }

    /** Requires a text of the client's to be there, and to be one line of at most so many characters. */
    static String line(@Nullable String text, String name, int most) {
        if (text == null || text.length() > most || text.chars().anyMatch(Character::isISOControl)) {
            throw new BadInputException("'" + name + "' must be one line of up to " + most + " characters");
        }
        return text;
    }

    static <T> T body(Context context, Class<T> type) throws IOException {
        byte[] body = context.req().getContentLengthLong() > MOST_JSON_BYTES
                ? null
                : context.req().getInputStream().readNBytes(MOST_JSON_BYTES + 1);
        if (body == null || body.length > MOST_JSON_BYTES) {
            throw tooLarge(MOST_JSON_BYTES);
        }
        try {
            return Optional.ofNullable(JSON.readValue(body, type)).orElseThrow(() -> new IOException("null"));
        } catch (IOException malformed) {
            throw new BadInputException("the body is not the JSON object that this route takes", malformed);
        }
    }

    static HttpError tooLarge(long bytes) {
        return new HttpError(HttpStatus.CONTENT_TOO_LARGE, "the body has more than the " + bytes + " bytes allowed");
    }

    static String json(Object value) {
        try {
            return JSON.writeValueAsString(value);
        } catch (JsonProcessingException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    /** Parses JSON that the store has kept. */
    static <T> T parse(String json, TypeReference<T> type) {
        try {
            return JSON.readValue(json, type);
        } catch (JsonProcessingException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    static void answer(Context context, Object value) {
        context.contentType(JSON_TYPE).result(json(value).getBytes(StandardCharsets.UTF_8));
    }

    /** Has the browser save the answer under {@code name}, of which no character can end the header. */
    static void download(Context context, String name) {
        context.header(
                "Content-Disposition",
                "attachment; filename=\"" + name.replaceAll("[^A-Za-z0-9._-]", "_") + "\"; filename*=UTF-8''"
                        + URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20"));
    }

    /** Sends the answer as it is written, so that its size costs no memory. */
    static void stream(Context context, String type, IOConsumer<Writer> body) throws IOException {
        context.contentType(type);
        Writer out =
                new BufferedWriter(new OutputStreamWriter(context.res().getOutputStream(), StandardCharsets.UTF_8));
        body.accept(out);
        out.close();
    }
}
