package com.example.quotes;

import dev.tsjni.TsJni;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import tools.jackson.databind.ObjectMapper;

@SpringBootApplication
public class Application {
    public static void main(String[] arguments) {
        SpringApplication.run(Application.class, arguments);
    }

    @Bean
    Quotes quotes(ObjectMapper objectMapper) {
        TsJni.builder().mapper(objectMapper).load("quotes");
        return TsJni.create(Quotes.class);
    }
}
