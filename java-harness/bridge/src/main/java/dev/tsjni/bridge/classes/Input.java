package dev.tsjni.bridge.classes;

/**
 * A property that goes to Java.
 *
 * @param target a parameter of the creator, a setter, a field, or a getter whose collection is filled
 * @param parameter the index of that parameter, or -1
 * @param witness a field that must end up with the value, or null
 */
public record Input(String name, Part target, int parameter, Part witness) {
    /** The descriptor of its value. */
    public String type() {
        return target.parameters().isEmpty()
                ? target.type()
                : target.parameters().get(0).type();
    }

    public boolean isRequired() {
        return parameter >= 0 && Boolean.TRUE.equals(target.attribute("JsonProperty", "required"));
    }
}
