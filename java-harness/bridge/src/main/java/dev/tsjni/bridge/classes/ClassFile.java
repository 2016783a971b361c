package dev.tsjni.bridge.classes;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads a class file's name, texts, members and type annotations (JVMS 4.7.20). Loading classes, or javac's model, is too
 * slow to search a class path for natives, and before JDK 22 that model hides the type annotations of class files.
 * Reflection lists no member of a class if one of them names a class that is absent.
 */
public final class ClassFile {
    public static final ClassFile EMPTY = new ClassFile();

    private static final int MAGIC = 0xCAFEBABE;
    private static final int UTF8 = 1;
    private static final int CLASS = 7;

    private final Map<String, List<String>> annotations = new HashMap<>();
    private final List<Entry> members = new ArrayList<>();
    private String name;
    private String[] texts;

    private ClassFile() {}

    /** A field, method or constructor. */
    public record Entry(String name, String descriptor, int modifiers) {}

    public static ClassFile read(byte[] bytes) throws IOException {
        ClassFile file = new ClassFile();
        try {
            file.readClass(new DataInputStream(new ByteArrayInputStream(bytes)));
        } catch (RuntimeException e) {
            throw new IOException("The class file is damaged.", e);
        }
        return file;
    }

    /** As Class.getName gives it. */
    public String name() {
        return name;
    }

    /** Whether the constant pool has this text, as a name or as a string. */
    public boolean mentions(String text) {
        return Arrays.asList(texts).contains(text);
    }

    public List<Entry> members() {
        return members;
    }

    /** Each as its name and then its descriptor. */
    public List<String> natives() {
        return members.stream()
                .filter(each -> Modifier.isNative(each.modifiers()))
                .map(each -> each.name() + each.descriptor())
                .toList();
    }

    public boolean hasNatives() {
        return members.stream().anyMatch(each -> Modifier.isNative(each.modifiers()));
    }

    /**
     * The simple names of the type annotations at a place. A place is a member's name and descriptor, then ` result`,
     * ` parameter0` or ` supertype0`, then a type path: `[`, `.`, `*` and `0;` lead into an array, an inner class, a
     * wildcard and a type argument.
     */
    public List<String> annotationsAt(String place) {
        return annotations.getOrDefault(place, List.of());
    }

    private void readClass(DataInputStream in) throws IOException {
        if (in.readInt() != MAGIC) {
            throw new IOException("This is no class file.");
        }
        in.skipNBytes(4);
        texts = new String[in.readUnsignedShort()];
        int[] classNames = new int[texts.length];
        for (int index = 1; index < texts.length; index++) {
            switch (in.readUnsignedByte()) {
                case UTF8 -> texts[index] = in.readUTF();
                case CLASS -> classNames[index] = in.readUnsignedShort();
                case 8, 16, 19, 20 -> in.skipNBytes(2);
                case 15 -> in.skipNBytes(3);
                case 5, 6 -> {
                    // A long or a double takes two entries.
                    in.skipNBytes(8);
                    index++;
                }
                default -> in.skipNBytes(4);
            }
        }
        in.skipNBytes(2);
        name = texts[classNames[in.readUnsignedShort()]].replace('/', '.');
        in.skipNBytes(2);
        in.skipNBytes(2L * in.readUnsignedShort());
        readMembers(in);
        readMembers(in);
        readAttributes(in, "");
    }

    /** Fields and methods are laid out alike. */
    private void readMembers(DataInputStream in) throws IOException {
        for (int count = in.readUnsignedShort(); count > 0; count--) {
            int modifiers = in.readUnsignedShort();
            Entry member = new Entry(texts[in.readUnsignedShort()], texts[in.readUnsignedShort()], modifiers);
            members.add(member);
            readAttributes(in, member.name() + member.descriptor());
        }
    }

    private void readAttributes(DataInputStream in, String member) throws IOException {
        for (int count = in.readUnsignedShort(); count > 0; count--) {
            String attribute = texts[in.readUnsignedShort()];
            int length = in.readInt();
            if (attribute.equals("RuntimeVisibleTypeAnnotations")
                    || attribute.equals("RuntimeInvisibleTypeAnnotations")) {
                readTypeAnnotations(new DataInputStream(new ByteArrayInputStream(in.readNBytes(length))), member);
            } else {
                in.skipNBytes(length);
            }
        }
    }

    private void readTypeAnnotations(DataInputStream in, String member) throws IOException {
        for (int count = in.readUnsignedShort(); count > 0; count--) {
            StringBuilder place = new StringBuilder(member);
            switch (in.readUnsignedByte()) {
                case 0x13, 0x14 -> place.append(" result");
                case 0x16 -> place.append(" parameter").append(in.readUnsignedByte());
                case 0x10 -> place.append(" supertype").append(in.readShort());
                case 0x15 -> place.append(" receiver");
                case 0x00, 0x01 -> place.append(" variable").append(in.readUnsignedByte());
                case 0x11, 0x12, 0x17 -> place.append(" other").append(in.readUnsignedShort());
                default -> {
                    // Old compilers put annotations here that belong to code.
                    return;
                }
            }
            place.append(' ');
            for (int steps = in.readUnsignedByte(); steps > 0; steps--) {
                int kind = in.readUnsignedByte();
                int argument = in.readUnsignedByte();
                place.append(kind == 3 ? argument + ";" : "[.*".substring(kind, kind + 1));
            }
            annotations
                    .computeIfAbsent(place.toString(), key -> new ArrayList<>())
                    .add(readAnnotation(in).replaceAll("^.*[/$]|;$", ""));
        }
    }

    /** Gives the descriptor of its type. */
    private String readAnnotation(DataInputStream in) throws IOException {
        String type = texts[in.readUnsignedShort()];
        for (int pairs = in.readUnsignedShort(); pairs > 0; pairs--) {
            in.skipNBytes(2);
            skipValue(in);
        }
        return type;
    }

    private void skipValue(DataInputStream in) throws IOException {
        switch (in.readUnsignedByte()) {
            case '@' -> readAnnotation(in);
            case 'e' -> in.skipNBytes(4);
            case '[' -> {
                for (int count = in.readUnsignedShort(); count > 0; count--) {
                    skipValue(in);
                }
            }
            default -> in.skipNBytes(2);
        }
    }
}
