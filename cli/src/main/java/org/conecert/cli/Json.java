package org.conecert.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON object, its members in the order in which they were put. */
final class Json {
    private final Map<String, @Nullable Object> members = new LinkedHashMap<>();

    /** The value is null, a boolean, a number, a Json, or a list or map of those. Anything else becomes its text. */
    Json put(String name, @Nullable Object value) {
        members.put(name, value);
        return this;
    }

    Json without(String... names) {
        List.of(names).forEach(members::remove);
        return this;
    }

    @Override
    public String toString() {
        StringWriter text = new StringWriter();
        try (JsonGenerator generator = new JsonFactory().createGenerator(text)) {
            write(generator, members);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(JsonGenerator generator, @Nullable Object value) throws IOException {
        if (value instanceof Json json) {
            write(generator, json.members);
        } else if (value instanceof Map<?, ?> map) {
            generator.writeStartObject();
            for (Map.Entry<?, ?> member : map.entrySet()) {
                generator.writeFieldName(String.valueOf(member.getKey()));
                write(generator, member.getValue());
            }
            generator.writeEndObject();
        } else if (value instanceof List<?> list) {
            generator.writeStartArray();
            for (Object element : list) {
                write(generator, element);
            }
            generator.writeEndArray();
        } else if (value == null || value instanceof Boolean || value instanceof Number) {
            generator.writeObject(value);
        } else {
            generator.writeString(value.toString());
        }
    }
}
