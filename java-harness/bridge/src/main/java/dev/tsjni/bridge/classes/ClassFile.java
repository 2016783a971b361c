package dev.tsjni.bridge.classes;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads a class file's name, texts, members, code and type annotations (JVMS 4.7.20). Loading classes, or javac's model, is too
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
    /** What each entry of the constant pool that is no text refers to: one index, or two in its halves. */
    private int[] links;

    private final Map<String, byte[]> code = new HashMap<>();
    private final Set<String> withNames = new HashSet<>();

    private ClassFile() {}

    /** A field, method or constructor. */
    public record Entry(String name, String descriptor, int modifiers) {}

    /** What an instruction names. A call site has no owner. */
    record Link(String owner, String name, String descriptor) {}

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

    /** The instructions of a method, by its name and descriptor. Null if it has none. */
    byte[] codeOf(String method) {
        return code.get(method);
    }

    /** Whether a method, by its name and descriptor, was compiled with `-parameters`. */
    public boolean hasParameterNames(String method) {
        return withNames.contains(method);
    }

    Link linkAt(int index, boolean isCallSite) {
        int pair = links[links[index] & 0xFFFF];
        return new Link(isCallSite ? "" : classAt(links[index] >>> 16), texts[pair >>> 16], texts[pair & 0xFFFF]);
    }

    private String classAt(int index) {
        return texts[links[index]].replace('/', '.');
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
        links = new int[texts.length];
        for (int index = 1; index < texts.length; index++) {
            switch (in.readUnsignedByte()) {
                case UTF8 -> texts[index] = in.readUTF();
                case CLASS -> links[index] = in.readUnsignedShort();
                case 8, 16, 19, 20 -> in.skipNBytes(2);
                case 15 -> in.skipNBytes(3);
                case 5, 6 -> {
                    // A long or a double takes two entries.
                    in.skipNBytes(8);
                    index++;
                }
                default -> links[index] = in.readInt();
            }
        }
        in.skipNBytes(2);
        name = classAt(in.readUnsignedShort());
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
            } else if (attribute.equals("Code")) {
                in.skipNBytes(4);
                code.put(member, in.readNBytes(in.readInt()));
                in.skipNBytes(length - 8L - code.get(member).length);
            } else {
                if (attribute.equals("MethodParameters")) {
                    withNames.add(member);
                }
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
