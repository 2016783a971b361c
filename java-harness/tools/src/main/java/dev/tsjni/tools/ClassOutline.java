package dev.tsjni.tools;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A class file's name, texts and natives. Reading just these is far quicker than loading the class. */
record ClassOutline(String name, List<String> texts, List<String> natives) {
    private static final int UTF8 = 1;
    private static final int CLASS = 7;

    /** A file that is no class has no natives. */
    static ClassOutline read(byte[] bytes) {
        try {
            return read(new DataInputStream(new ByteArrayInputStream(bytes)));
        } catch (IOException | RuntimeException e) {
            return new ClassOutline("", List.of(), List.of());
        }
    }

    private static ClassOutline read(DataInputStream in) throws IOException {
        in.skipNBytes(8);
        String[] texts = new String[in.readUnsignedShort()];
        int[] classNames = new int[texts.length];
        for (int index = 1; index < texts.length; index++) {
            int tag = in.readUnsignedByte();
            switch (tag) {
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
        String name = texts[classNames[in.readUnsignedShort()]].replace('/', '.');
        in.skipNBytes(2);
        in.skipNBytes(2L * in.readUnsignedShort());
        readNatives(in, texts);
        return new ClassOutline(name, Arrays.asList(texts), readNatives(in, texts));
    }

    /** Fields and methods are laid out alike. */
    private static List<String> readNatives(DataInputStream in, String[] texts) throws IOException {
        List<String> natives = new ArrayList<>();
        for (int members = in.readUnsignedShort(); members > 0; members--) {
            int modifiers = in.readUnsignedShort();
            String signature = texts[in.readUnsignedShort()] + texts[in.readUnsignedShort()];
            if (Modifier.isNative(modifiers)) {
                natives.add(signature);
            }
            for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
                in.skipNBytes(2);
                in.skipNBytes(in.readInt());
            }
        }
        return natives;
    }
}
