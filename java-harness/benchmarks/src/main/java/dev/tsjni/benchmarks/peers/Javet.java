package dev.tsjni.benchmarks.peers;

import com.caoccao.javet.exceptions.JavetException;
import com.caoccao.javet.interop.V8Host;
import com.caoccao.javet.interop.V8Runtime;
import com.caoccao.javet.interop.callback.IJavetDirectCallable;
import com.caoccao.javet.interop.callback.JavetCallbackContext;
import com.caoccao.javet.interop.callback.JavetCallbackType;
import com.caoccao.javet.values.primitive.V8ValueInteger;
import com.caoccao.javet.values.reference.V8ValueFunction;
import com.caoccao.javet.values.reference.V8ValueObject;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Javet in V8 mode: one runtime, functions looked up once, and a direct callback, which needs no reflection. */
@State(Scope.Thread)
public class Javet {
    private final Map<String, V8ValueFunction> functions = new HashMap<>();

    public V8ValueFunction sum;

    @Setup
    public void start() throws IOException, JavetException {
        V8Runtime runtime = V8Host.getV8Instance().createV8Runtime();
        runtime.getExecutor(Scripts.read("work.js")).executeVoid();
        V8ValueObject work = runtime.getGlobalObject().get("work");
        for (String name : work.getOwnPropertyNameStrings()) {
            functions.put(name, work.get(name));
        }
        IJavetDirectCallable.NoThisAndResult<JavetException> add = values -> runtime.createV8ValueInteger(
                ((V8ValueInteger) values[0]).getValue() + ((V8ValueInteger) values[1]).getValue());
        sum = runtime.createV8ValueFunction(
                new JavetCallbackContext("sum", JavetCallbackType.DirectCallNoThisAndResult, add));
    }

    public V8ValueFunction function(String name) {
        return functions.get(name);
    }
}
