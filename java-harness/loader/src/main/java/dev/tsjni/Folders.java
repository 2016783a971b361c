package dev.tsjni;

import java.io.IOException;
import java.nio.file.Path;

/** All that the loader does differently on each system. */
interface Folders {
    Folders HERE = Platform.current().startsWith("win32") ? new WindowsFolders() : new UnixFolders();

    /** Where this user's programs have their caches. Null if there is no such place. */
    String cacheHome();

    /** Whether another user could put a folder in place of one on the way to this base. It is created if need be. */
    boolean isExposed(Path base) throws IOException;

    /** Creates this user's folder in a base if need be, and gives a path to it that no other user can redirect. */
    Path openPrivate(Path base, String prefix) throws IOException;

    /** Opens a new file to this user alone. */
    void restrict(Path file, boolean isProgram) throws IOException;

    boolean hasSymbolicLinks();

    /** Makes what the stub follows to the target. */
    void link(Path link, Path target) throws IOException;

    /** Whether this process may have made and locked a file whose name ends with {@link #ownEnding}. */
    boolean mayHold(Path file) throws IOException;

    /** Whether the JVM would search this entry of {@code java.library.path} unasked: the working directory. */
    boolean isImplied(String entry, boolean isLast);

    static String ownEnding() {
        return "+" + ProcessHandle.current().pid();
    }
}
