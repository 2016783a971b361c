package com.example.signup;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.aop.framework.ProxyFactory;

class PagesTest {
    private final Pages pages = new Application().pages();

    @Test
    void checksASignupByTheSchema() {
        assertEquals(List.of("That is no email address."), pages.problemsOf(new Signup("Ada", "ada")));
    }

    /** As Spring Boot does for a bean with a cache, a transaction or a timer. */
    @Test
    void worksBehindAProxyOfItsClass() {
        ProxyFactory factory = new ProxyFactory(pages);
        factory.setProxyTargetClass(true);
        assertEquals(List.of(), ((Pages) factory.getProxy()).problemsOf(new Signup("Ada", "ada@example.com")));
    }
}
