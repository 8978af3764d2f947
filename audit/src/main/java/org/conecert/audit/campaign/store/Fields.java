package org.conecert.audit.campaign.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.conecert.io.InputException;
import org.conecert.io.fault.Limits;
import org.conecert.io.fault.Messages;
import org.conecert.io.number.NumberParser;
import org.conecert.io.output.OutputFile;
import org.conecert.model.Ratio;
import org.jspecify.annotations.Nullable;

/** A JSON object in a campaign's folder. Members that nobody asks for are ignored, so a later release may add some. */
public final class Fields {
    private static final JsonFactory JSON = new JsonFactory().disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);

    private final Map<String, Object> members = new LinkedHashMap<>();

    /** The value is text, a number, a boolean, a choice, an object or a list of those. A null is left out. */
    Fields put(String name, @Nullable Object value) {
        if (value != null) {
            members.put(name, value instanceof Enum<?> choice ? label(choice) : value);
        }
        return this;
    }

    static String label(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Set<String> names() {
        return members.keySet();
    }

    boolean has(String name) {
        return members.containsKey(name);
    }

    <T> T get(String name, Class<T> type) {
        return cast(name, members.get(name), type);
    }

    String text(String name) {
        return get(name, String.class);
    }

    BigDecimal number(String name) {
        return get(name, BigDecimal.class);
    }

    /** Null if it is absent. */
    @Nullable
    Ratio ratio(String name) {
        return has(name) ? new NumberParser(Limits.CERTIFICATE_DIGITS).rational(text(name)) : null;
    }

    int whole(String name) {
        return number(name).intValueExact();
    }

    <E extends Enum<E>> E choice(String name, E[] choices) {
        for (E choice : choices) {
            if (label(choice).equals(text(name))) {
                return choice;
            }
        }
        throw new IllegalArgumentException("\"" + name + "\" cannot be " + Messages.quote(text(name)));
    }

    <T> List<T> list(String name, Class<T> type) {
        List<?> elements = get(name, List.class);
        return elements.stream().map(element -> cast(name, element, type)).toList();
    }

    private static <T> T cast(String name, @Nullable Object value, Class<T> type) {
        if (value == null || !type.isInstance(value)) {
            throw new IllegalArgumentException("\"" + name + "\" is missing or of the wrong type");
        }
        return type.cast(value);
    }

    /** The reader throws {@link IllegalArgumentException} with a cause, to which the remedy is added. */
    static <T> T read(Path file, Function<Fields, T> reader, String remedy) throws InputException {
        try (InputStream in = Files.newInputStream(file);
                JsonParser parser = JSON.createParser(in)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new IllegalArgumentException("this is not a JSON object");
            }
            return reader.apply(object(parser));
        } catch (JsonProcessingException damaged) {
            throw new InputException(file, "this is not valid JSON" + remedy);
        } catch (IOException failure) {
            throw new InputException(file, Messages.cause(failure));
        } catch (IllegalArgumentException | ArithmeticException wrong) {
            throw new InputException(file, wrong.getMessage() + remedy);
        }
    }

    private static Fields object(JsonParser parser) throws IOException {
        Fields fields = new Fields();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String name = parser.currentName();
            if (parser.nextToken() != JsonToken.VALUE_NULL) {
                fields.put(name, value(parser));
            }
        }
        return fields;
    }

    private static Object value(JsonParser parser) throws IOException {
        if (parser.hasToken(JsonToken.START_OBJECT)) {
            return object(parser);
        }
        if (parser.hasToken(JsonToken.START_ARRAY)) {
            List<Object> elements = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                elements.add(value(parser));
            }
            return elements;
        }
        if (parser.currentToken().isNumeric()) {
            return parser.getDecimalValue();
        }
        return parser.currentToken().isBoolean() ? parser.getBooleanValue() : parser.getText();
    }

    /** Whole or not at all. */
    void write(Path file) throws InputException {
        OutputFile.write(file, out -> {
            try (JsonGenerator generator = JSON.createGenerator(out).useDefaultPrettyPrinter()) {
                write(generator, this);
                generator.writeRaw('\n');
            }
        });
    }

    private static void write(JsonGenerator generator, Object value) throws IOException {
        if (value instanceof Fields fields) {
            generator.writeStartObject();
            for (Map.Entry<String, Object> member : fields.members.entrySet()) {
                generator.writeFieldName(member.getKey());
                write(generator, member.getValue());
            }
            generator.writeEndObject();
        } else if (value instanceof List<?> list) {
            generator.writeStartArray();
            for (Object element : list) {
                write(generator, element);
            }
            generator.writeEndArray();
        } else {
            generator.writeObject(value);
        }
    }
}
