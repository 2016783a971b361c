package com.example.signup;

import dev.tsjni.TsJni;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

@SpringBootApplication
public class Application {
    public static void main(String[] arguments) {
        SpringApplication.run(Application.class, arguments);
    }

    @Bean
    Pages pages() {
        TsJni.load("signup");
        return TsJni.create(Pages.class, "Sign up");
    }
}
