package com.example.signup;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import tools.jackson.databind.json.JsonMapper;

/** The example's TypeScript without tsjni: a method's arguments go to it as a JSON array. */
final class JsonPages implements Pages {
    interface Script {
        /** Gives JSON, or a page. */
        InputStream answer(String method, String arguments) throws IOException;
    }

    private final JsonMapper mapper;
    private final Script script;

    JsonPages(JsonMapper mapper, Script script) {
        this.mapper = mapper;
        this.script = script;
    }

    @Override
    public List<String> problemsOf(Signup signup) {
        return check("problemsOf", signup);
    }

    @Override
    public List<String> problemsOfBooking(Booking booking) {
        return check("problemsOfBooking", booking);
    }

    @Override
    public String emptyForm() {
        try (InputStream page = script.answer("emptyForm", "[]")) {
            return new String(page.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void writeForm(Signup signup, List<String> problems, OutputStream to) {
        write(to, "writeForm", signup, problems);
    }

    @Override
    public void writeWelcome(Signup signup, OutputStream to) {
        write(to, "writeWelcome", signup);
    }

    private List<String> check(String method, Object... arguments) {
        try (InputStream json = script.answer(method, mapper.writeValueAsString(arguments))) {
            return List.of(mapper.readValue(json.readAllBytes(), String[].class));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void write(OutputStream to, String method, Object... arguments) {
        try (InputStream page = script.answer(method, mapper.writeValueAsString(arguments))) {
            page.transferTo(to);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
