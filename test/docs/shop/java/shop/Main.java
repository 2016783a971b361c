package shop;

import java.util.List;
import java.util.NoSuchElementException;

public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.out.println(Prices.quote("tea", 2));
        System.out.println(new Prices().label(List.of("green", "tea")));
        System.out.println(Prices.inStock("tea").join());
        try (Basket basket = new Basket("Ada")) {
            System.out.println(basket.add("tea"));
            Prices.quote("coffee", 1);
        } catch (NoSuchElementException e) {
            System.out.println(e);
        }
    }
}
