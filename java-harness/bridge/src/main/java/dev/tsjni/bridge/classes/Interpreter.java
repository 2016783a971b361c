package dev.tsjni.bridge.classes;

import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/**
 * Follows the values through one method's instructions (JVMS 6.5), on every path, and each instruction once. What happens
 * to fields and in calls is up to {@link DataFlow}.
 */
final class Interpreter {
    /** By the order of the types in the instruction set: int, long, float, double, and all others. */
    private static final String SIZES = "12121111";
    /** From `iadd` to `dcmpg`: how many places each instruction pops, and how many it pushes. */
    private static final String POPS =
            "24242424242424242424" + "1212" + "232323" + "242424" + "0" + "111222111222111" + "42244";

    private static final String PUSHES =
            "12121212121212121212" + "1212" + "121212" + "121212" + "0" + "212112122121111" + "11111";

    private final DataFlow flow;
    private final ClassFile file;
    private final ByteBuffer code;
    private final NavigableMap<Integer, Frame> waiting = new TreeMap<>();
    private final Set<Integer> done = new HashSet<>();
    private Origin result;

    private Interpreter(DataFlow flow, ClassFile file, byte[] code) {
        this.flow = flow;
        this.file = file;
        this.code = ByteBuffer.wrap(code);
    }

    /** Gives what the method returns. */
    static Origin run(DataFlow flow, ClassFile file, byte[] code, List<Origin> arguments) {
        Frame first = new Frame();
        for (int i = 0; i < arguments.size(); i++) {
            first.set(i, arguments.get(i));
        }
        Interpreter interpreter = new Interpreter(flow, file, code);
        interpreter.goOn(0, first);
        while (!interpreter.waiting.isEmpty()) {
            Map.Entry<Integer, Frame> next = interpreter.waiting.pollFirstEntry();
            interpreter.done.add(next.getKey());
            interpreter.code.position(next.getKey());
            if (interpreter.step(next.getKey(), next.getValue())) {
                interpreter.goOn(interpreter.code.position(), next.getValue());
            }
        }
        return interpreter.result == null ? new Origin() : interpreter.result;
    }

    /** How many places a value of this type takes. */
    static int sizeOf(String descriptor) {
        return descriptor.equals("V") ? 0 : descriptor.equals("J") || descriptor.equals("D") ? 2 : 1;
    }

    private void goOn(int offset, Frame frame) {
        if (!done.contains(offset)) {
            waiting.computeIfAbsent(offset, unused -> new Frame()).join(frame);
        }
    }

    /** False if the next instruction does not follow this one. */
    private boolean step(int at, Frame frame) {
        boolean isWide = code.get(at) == (byte) 196;
        int op = code.position(isWide ? at + 1 : at).get() & 0xFF;
        if (op <= 20) {
            skip(op == 16 || op == 18 ? 1 : op > 16 ? 2 : 0);
            frame.push(new Origin(), op == 0 ? 0 : Set.of(9, 10, 14, 15, 20).contains(op) ? 2 : 1);
        } else if (op <= 86) {
            loadOrStore(op, isWide, frame);
        } else if (op <= 88) {
            frame.pop(op - 86);
        } else if (op <= 94) {
            frame.duplicate((op - 89) / 3 + 1, (op - 89) % 3);
        } else if (op == 95) {
            frame.swap();
        } else if (op <= 152) {
            skip(op != 132 ? 0 : isWide ? 4 : 2);
            frame.push(
                    Origin.from(frame.pop(POPS.charAt(op - 96) - '0'), Origin.Change.UNKNOWN),
                    PUSHES.charAt(op - 96) - '0');
        } else if (op <= 177 || op == 191 || op >= 198) {
            return jump(op, at, frame);
        } else if (op <= 186) {
            useMember(op, frame);
        } else {
            useObject(op, frame);
        }
        return true;
    }

    private void skip(int bytes) {
        code.position(code.position() + bytes);
    }

    private void loadOrStore(int op, boolean isWide, Frame frame) {
        boolean isStore = op >= 54;
        int nth = op - (isStore ? 54 : 21);
        int size = SIZES.charAt(nth < 5 ? nth : nth < 25 ? (nth - 5) / 4 : nth - 25) - '0';
        if (nth >= 25) {
            List<Origin> operands = frame.pop(isStore ? 2 + size : 2);
            if (isStore) {
                operands.get(0).absorb(operands.subList(2, 3), Origin.Change.TIDIED);
            } else {
                frame.push(Origin.from(operands.subList(0, 1), Origin.Change.TIDIED), size);
            }
            return;
        }
        int variable = nth >= 5 ? (nth - 5) % 4 : isWide ? code.getChar() : code.get() & 0xFF;
        if (isStore) {
            frame.set(variable, frame.pop(size).get(0));
        } else {
            frame.push(frame.get(variable), size);
        }
    }

    private boolean jump(int op, int at, Frame frame) {
        if (op == 167 || op == 200) {
            goOn(at + (op == 167 ? code.getShort() : code.getInt()), frame);
        } else if (op <= 166 || op == 198 || op == 199) {
            flow.noteUse(frame.pop(op >= 159 && op <= 166 ? 2 : 1));
            goOn(at + code.getShort(), frame);
            return true;
        } else if (op == 170 || op == 171) {
            flow.noteUse(frame.pop(1));
            goOn(at + code.position((at + 4) & ~3).getInt(), frame);
            int first = code.getInt();
            for (int count = op == 170 ? code.getInt() - first + 1 : first; count > 0; count--) {
                skip(op == 170 ? 0 : 4);
                goOn(at + code.getInt(), frame);
            }
        } else if (op >= 172 && op <= 176) {
            result = Origin.either(result, frame.pop(1).get(0));
        }
        return false;
    }

    private void useMember(int op, Frame frame) {
        ClassFile.Link link = file.linkAt(code.getChar(), op == 186);
        String descriptor = link.descriptor();
        int size = sizeOf(descriptor.substring(descriptor.indexOf(')') + 1));
        skip(op >= 185 ? 2 : 0);
        switch (op) {
            case 178 -> frame.push(new Origin(), size);
            case 179 -> flow.noteUse(frame.pop(size));
            case 180 -> frame.push(flow.read(frame.pop(1).get(0), link.name()), size);
            case 181 -> {
                List<Origin> operands = frame.pop(1 + size);
                flow.write(operands.get(0), link.name(), operands.get(1));
            }
            default -> {
                boolean hasReceiver = op != 184 && op != 186;
                String types = descriptor.substring(1, descriptor.indexOf(')')).replaceAll("\\[*L[^;]*;|\\[+.", "L");
                int places = types.replaceAll("[JD]", "..").length() + (hasReceiver ? 1 : 0);
                frame.push(flow.call(link, frame.pop(places), hasReceiver, op == 182 || op == 185), size);
            }
        }
    }

    /** From `new` to `multianewarray`. A cast leaves its value as it is. */
    private void useObject(int op, Frame frame) {
        skip(op == 188 ? 1 : op == 190 || op == 194 || op == 195 ? 0 : 2);
        List<Origin> operands = frame.pop(op == 187 || op == 192 ? 0 : op == 197 ? code.get() & 0xFF : 1);
        if (op == 190 || op == 193) {
            frame.push(Origin.from(operands, Origin.Change.UNKNOWN), 1);
        } else if (op <= 189 || op == 197) {
            Origin made = new Origin();
            made.isNew = true;
            frame.push(made, 1);
        }
    }
}
