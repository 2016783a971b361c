package shop;

import dev.tsjni.TsJni;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;

@WebServlet(urlPatterns = "/*", loadOnStartup = 1)
public final class Shop extends HttpServlet {
    private static final long serialVersionUID = 1;
    private static final ThreadLocal<String> USER = new ThreadLocal<>();

    public record Line(String sku, int count) {}

    public record Money(long cents) {}

    public interface Discount {
        int off(Line line);
    }

    static native CompletableFuture<Money> quote(List<Line> lines);

    static native Discount discount();

    static native String collect();

    public static int priceOf(String sku) {
        return sku.length();
    }

    @Override
    public void init() {
        (Boolean.getBoolean("unloads") ? TsJni.builder().propagate(USER) : TsJni.builder()).load("shop");
    }

    @Override
    public void destroy() {
        if (Boolean.getBoolean("unloads")) {
            TsJni.unload("shop");
        }
    }

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Line line = new Line("tea", 2);
        boolean collects = request.getPathInfo().equals("/collect");
        response.getWriter()
                .print(
                        collects
                                ? collect()
                                : quote(List.of(line)).join().cents()
                                        - discount().off(line));
        USER.remove();
    }
}
