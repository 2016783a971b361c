package dev.tsjni.bridge.instances;

import dev.tsjni.bridge.background.Background;
import java.util.ArrayList;
import java.util.List;

/** What all isolates must agree on for one object from TsJni.create. Each makes its own peer from it. */
final class InstanceState {
    private final Object[] arguments;
    private final List<Runnable> workersPeers = new ArrayList<>();
    private volatile boolean closed;

    InstanceState(Object[] arguments) {
        this.arguments = arguments;
    }

    Object[] arguments() {
        return arguments;
    }

    boolean isClosed() {
        return closed;
    }

    synchronized void whenClosed(Runnable closePeer) {
        if (closed) {
            runLater(closePeer);
        } else {
            workersPeers.add(closePeer);
        }
    }

    synchronized void close() {
        closed = true;
        workersPeers.forEach(InstanceState::runLater);
        workersPeers.clear();
    }

    /** The caller holds one isolate's lock, and must not wait for another's. */
    private static void runLater(Runnable closePeer) {
        Background.notifySoon(closePeer);
    }
}
