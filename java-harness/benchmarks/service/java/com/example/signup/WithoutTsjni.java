package com.example.signup;

import java.io.IOException;
import java.nio.file.Path;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import tools.jackson.databind.json.JsonMapper;

/** The example's controller, with another implementation of its pages. */
@EnableAutoConfiguration
@Import(SignupController.class)
final class WithoutTsjni {
    public static void main(String[] arguments) {
        SpringApplication.run(WithoutTsjni.class, arguments);
    }

    @Bean
    Pages pages(JsonMapper mapper, @Value("${bench.way}") String way) throws IOException {
        Path folder = Path.of(System.getProperty("bench.files"));
        return new JsonPages(mapper, way.equals("sidecar") ? new SidecarScript(folder) : new GraalScript(folder));
    }
}
