package dev.tsjni.bridge.classes;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What stays live though a mapper converts all else. The runtime and `tsjni types` both ask here. */
public final class LiveTypes {
    private static final Set<String> NAMES = Set.of(
            "dev.tsjni.bridge.values.references.Opaque",
            "io.reactivex.rxjava3.core.Completable",
            "io.reactivex.rxjava3.core.Maybe",
            "io.reactivex.rxjava3.core.Observable",
            "io.reactivex.rxjava3.core.Single",
            "io.smallrye.mutiny.Uni",
            "java.io.InputStream",
            "java.io.OutputStream",
            "java.io.Reader",
            "java.io.Writer",
            "java.util.concurrent.CompletionStage",
            "java.util.concurrent.Flow$Publisher",
            "java.util.concurrent.Future",
            "kotlin.Function",
            "kotlin.Unit",
            "kotlin.coroutines.Continuation",
            "kotlinx.coroutines.flow.Flow",
            "org.reactivestreams.Publisher");

    private static final ClassValue<Boolean> IS_LIVE = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            // The classes of lambdas, and those that TypeScript writes.
            boolean isCode = type.isSynthetic() || type.getName().matches(".*\\$ts\\d*\\$\\d+");
            return isCode || isFunction(type) || Foreign.ancestorNamed(type, NAMES) != null;
        }
    };

    private LiveTypes() {}

    public static boolean has(Class<?> type) {
        return IS_LIVE.get(type);
    }

    /** An interface whose one method is a getter may as well be data, as Spring Data's projections are. */
    private static boolean isFunction(Class<?> type) {
        if (!type.isInterface()
                || type.isSealed()
                || type == Comparable.class
                || type.getName().equals("java.lang.constant.ConstantDesc")
                || Iterable.class.isAssignableFrom(type)
                || Stream.of(type.getAnnotations())
                        .anyMatch(each -> each.annotationType().getSimpleName().startsWith("Json"))) {
            return false;
        }
        List<Method> required = Stream.of(type.getMethods())
                .filter(each -> Modifier.isAbstract(each.getModifiers())
                        && !each.getName().matches("equals|hashCode|toString"))
                .toList();
        return type.isAnnotationPresent(FunctionalInterface.class)
                || (required.size() == 1
                        && (required.get(0).getParameterCount() > 0
                                || required.get(0).getReturnType() == void.class));
    }
}
