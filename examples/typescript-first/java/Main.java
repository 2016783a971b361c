import com.example.shop.Cart;
import com.example.shop.Currency;
import com.example.shop.Receipt;

public class Main {
    public static void main(String[] args) {
        try (Cart cart = new Cart(Currency.EUR)) {
            cart.add("teapot", 1990);
            cart.add("cup", 450, 4);
            cart.lines().forEach(System.out::println);
            if (cart.checkOut(5000).join() instanceof Receipt.Paid paid) {
                System.out.println("Paid " + paid.cents() + " cents in " + paid.currency());
            }
            System.out.println(cart.checkOut(3000).join());
        }
    }
}
