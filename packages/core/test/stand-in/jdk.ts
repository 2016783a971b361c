// The part of the JDK that the tests name.
import { declare } from "./classes";

function interfaces(names: string, ...supers: string[]): void {
  for (const name of names.split(" ")) declare(`java.${name}`, { supers, isInterface: true });
}

function classes(names: string, ...supers: string[]): void {
  for (const name of names.split(" ")) declare(`java.${name}`, { supers });
}

function functional(name: string, method: string): void {
  declare(`java.${name}`, { isInterface: true, members: [`abstract ${method}`] });
}

interfaces("io.Serializable lang.Comparable lang.CharSequence lang.Iterable util.Map nio.file.Path");
interfaces("util.Collection", "Iterable");
interfaces("util.List util.Set", "Collection");
functional("lang.Runnable", "void run()");
functional("util.concurrent.Callable", "Object call()");
functional("util.function.Function", "Object apply(Object)");
functional("util.function.BiFunction", "Object apply(Object, Object)");

classes(
  "lang.Object lang.Class lang.ClassLoader lang.System lang.Void util.Optional util.concurrent.CompletableFuture",
);
classes("io.InputStream io.OutputStream io.Reader io.Writer");
classes("lang.Number lang.Throwable", "Serializable");
classes("lang.RuntimeException", "Throwable");
classes("lang.String lang.StringBuilder", "CharSequence", "Comparable", "Serializable");
classes("lang.Boolean lang.Character util.Date", "Comparable", "Serializable");
classes("lang.Byte lang.Short lang.Integer lang.Long lang.Float lang.Double", "Number", "Comparable");
classes("math.BigInteger math.BigDecimal", "Number", "Comparable");
classes("util.ArrayList", "List", "Serializable");
classes("util.LinkedHashSet", "Set", "Serializable");
classes("util.LinkedHashMap", "Map", "Serializable");
classes("time.Instant time.LocalDate time.LocalTime time.LocalDateTime time.Duration", "Comparable", "Serializable");
classes("time.OffsetDateTime time.OffsetTime time.ZonedDateTime", "Comparable", "Serializable");
classes("time.Year time.YearMonth time.MonthDay", "Comparable", "Serializable");
classes("time.Period", "Serializable");
