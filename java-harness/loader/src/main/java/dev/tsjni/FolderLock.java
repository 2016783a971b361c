package dev.tsjni;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Lets one thread of one process at a time change a folder. The system frees the lock of a killed process. */
final class FolderLock {
    /** A file lock belongs to the whole process, and a literal is one object for all copies of this class. */
    private static final Object PROCESS_LOCK = "dev.tsjni.Extraction";

    interface Work {
        void run() throws IOException;
    }

    private FolderLock() {}

    static void holding(Path folder, Work work) throws IOException {
        // A pending interrupt would close the channel.
        boolean interrupted = Thread.interrupted();
        synchronized (PROCESS_LOCK) {
            try (FileChannel lock =
                    FileChannel.open(folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                lock.lock();
                work.run();
            } finally {
                if (interrupted) {
                    Thread.currentThread().interrupt();
                }
            }
        }
    }
}
