package dev.tsjni.bridge.values.scalars;

import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import dev.tsjni.bridge.values.shapes.TextShape;
import dev.tsjni.bridge.values.types.FullType;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Currency;
import java.util.IllformedLocaleException;
import java.util.Locale;
import java.util.TimeZone;

/** The standard text of what names a place, a language, a currency or a time zone. */
public final class IdentifierShape extends TextShape {
    public IdentifierShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }

    @Override
    public String format(Object value) {
        if (value instanceof Path path && path.getFileSystem() != FileSystems.getDefault()) {
            return path.toUri().toString();
        }
        return value instanceof Locale locale
                ? locale.toLanguageTag()
                : value instanceof TimeZone zone ? zone.getID() : value.toString();
    }

    /** URI is stricter than URL, so a URL that came from Java could not go back by way of it. */
    @Override
    @SuppressWarnings("deprecation")
    public Object parse(String text) {
        try {
            return switch (type.raw().getSimpleName()) {
                case "URI" -> URI.create(text);
                case "URL" -> new URL(text);
                // The text of a path never has two slashes in a row.
                case "Path" -> text.matches("[a-zA-Z][\\w:+.-]+://.*") ? Path.of(URI.create(text)) : Path.of(text);
                case "Locale" ->
                    text.isEmpty() || text.equals("und")
                            ? Locale.ROOT
                            : new Locale.Builder()
                                    .setLanguageTag(text.replace('_', '-'))
                                    .build();
                case "Currency" -> Currency.getInstance(text);
                case "ZoneOffset" -> ZoneOffset.of(text);
                case "ZoneId" -> ZoneId.of(text);
                // TimeZone would take any unknown text for GMT.
                default ->
                    TimeZone.getTimeZone(text).getID().equals(text)
                            ? TimeZone.getTimeZone(text)
                            : TimeZone.getTimeZone(ZoneId.of(text));
            };
        } catch (MalformedURLException | IllformedLocaleException | FileSystemNotFoundException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }
}
